"""A lamp that bobs, and takes a new colour when Space is pressed."""

import colorsys
import math
import random

import ashlar

fields = {"bob": {"default": 0.5, "min": 0, "max": 3, "help": "Blocks up and down."}}


def start(self: ashlar.Self) -> None:
    self.home = self.entity.position


def update(self: ashlar.Self, dt: float) -> None:
    lamp = self.entity
    lamp.position = self.home + (0, self.bob * math.sin(1.3 * ashlar.time() + 2 * lamp.id), 0)
    if ashlar.key_pressed("Space") or ashlar.key_pressed("Pad A"):
        parts = colorsys.hsv_to_rgb(random.random(), 0.7, 255)
        color = "#" + bytes(round(part) for part in parts).hex()
        lamp.point_light.color = lamp.renderable.color = color
