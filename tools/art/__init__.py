"""Paints the base pack's pixel art. `python3 -m tools.art --help` lists the options.

Each family module has a `paint()` that returns its pictures by file name. Light always falls from
the top left, colours come from `palette`, and all chance is seeded, so every run paints the same.
"""
