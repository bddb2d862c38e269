"""Synthesises the base pack's sounds."""

import sys
from pathlib import Path
from random import Random

from ..generated import BASE_PACK, Content, make_parser, update
from . import liquids, materials, things, voices, wav
from .signals import faded, looped

LOOP_OVERLAP = 0.2


def record_all() -> dict[Path, Content]:
    """Each sound is seeded by its name, so changing one leaves the others alone."""
    signals = {name: faded(make(Random(name)))
               for makers in (materials.MAKERS, liquids.MAKERS, things.MAKERS, voices.MAKERS)
               for name, make in makers.items()}
    signals |= {name: looped(make(Random(name)), LOOP_OVERLAP)
                for name, make in liquids.LOOP_MAKERS.items()}
    return {BASE_PACK / "sounds" / f"{name}.wav": wav.content(wav.record(signal))
            for name, signal in signals.items()}


if __name__ == "__main__":
    sys.exit(update(record_all, make_parser("tools.sound", __doc__)))
