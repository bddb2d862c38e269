"""Synthesises the sounds of the base pack: python3 -m tools.sound --help."""
