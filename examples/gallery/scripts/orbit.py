"""A camera that circles a point. The arrows steer it, and the wheel moves it in and out."""

import math

import ashlar

fields = {
    "target": (0, 1.3, 0),
    "distance": {"default": 6.3, "min": 3, "max": 20},
    "drift": {"default": 6, "help": "Degrees a second, while no key is held."},
}

STEER_SPEED = 70  # degrees a second


def clamp(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)


def start(self: ashlar.Self) -> None:
    self.yaw, self.pitch = 15.0, 16.0
    ashlar.hud_text(
        "help",
        "Arrows: look round     Wheel: zoom     Space: new colours",
        {"anchor": "bottom", "y": -10, "size": 10, "color": "#ffffffc0"},
    )


def update(self: ashlar.Self, dt: float) -> None:
    across = ashlar.key_down("Right") - ashlar.key_down("Left") + ashlar.axis("left_x")
    up = ashlar.key_down("Up") - ashlar.key_down("Down") - ashlar.axis("left_y")
    self.yaw += (across * STEER_SPEED or self.drift) * dt
    self.pitch = clamp(self.pitch + up * STEER_SPEED * dt, 2, 80)
    self.distance = clamp(self.distance * 0.9 ** ashlar.axis("wheel"), 3, 20)

    yaw, pitch = math.radians(self.yaw), math.radians(self.pitch)
    level = math.cos(pitch)
    outwards = ashlar.vec(math.sin(yaw) * level, math.sin(pitch), math.cos(yaw) * level)
    self.entity.position = self.target + outwards * self.distance
    self.entity.look_at(self.target)
