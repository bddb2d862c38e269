"""The command line: synthesises the base pack's sounds, or checks them."""

import argparse
import sys
from pathlib import Path
from random import Random

from . import liquids, materials, things, voices, wav
from .signals import faded, looped

BASE_PACK = Path(__file__).resolve().parents[2] / "packs" / "base"
LOOP_OVERLAP = 0.2


def record_all() -> dict[str, wav.Recording]:
    """Each sound is seeded by its name, so changing one leaves the others alone."""
    signals = {name: faded(make(Random(name)))
               for makers in (materials.MAKERS, liquids.MAKERS, things.MAKERS, voices.MAKERS)
               for name, make in makers.items()}
    signals |= {name: looped(make(Random(name)), LOOP_OVERLAP)
                for name, make in liquids.LOOP_MAKERS.items()}
    return {name: wav.record(signal) for name, signal in signals.items()}


def update(pack: Path, only_check: bool) -> int:
    status = 0
    for name, recording in record_all().items():
        path = pack / "sounds" / f"{name}.wav"
        if path.is_file() and wav.holds(path.read_bytes(), recording):
            continue
        if only_check:
            print(f"{path} is missing or out of date; run: python3 -m tools.sound", file=sys.stderr)
            status = 1
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(wav.encode(recording))
            print(f"synthesised {path}")
    return status


def main() -> int:
    parser = argparse.ArgumentParser(prog="python3 -m tools.sound",
                                     description="Synthesises the base pack's sounds.")
    parser.add_argument("--check", action="store_true",
                        help="write nothing; fail if a file differs from what would be written")
    parser.add_argument("--pack", type=Path, default=BASE_PACK, metavar="DIR",
                        help="the pack to write or check (default: packs/base)")
    arguments = parser.parse_args()
    try:
        return update(arguments.pack, arguments.check)
    except OSError as error:
        print(error, file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
