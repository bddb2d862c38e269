"""Writes the diagrams into docs/images."""

from pathlib import Path

from . import blocks, drawing, moving

IMAGES = Path(__file__).resolve().parents[2] / "docs/images"
DIAGRAMS = (
    blocks.pipeline, blocks.sections, blocks.noise, blocks.light,
    drawing.meshing, drawing.culling, drawing.tiles, moving.collision,
)

for diagram in DIAGRAMS:
    (IMAGES / f"tour-{diagram.__name__}.svg").write_text(diagram().finish(), encoding="utf-8")
