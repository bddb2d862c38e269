"""Turns its entity, and with it any children."""

import ashlar

fields = {"speed": {"default": 20, "min": -360, "max": 360, "help": "Degrees a second."}}


def update(self: ashlar.Self, dt: float) -> None:
    self.entity.rotate(0, self.speed * dt, 0)
