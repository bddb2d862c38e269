"""Builds the base pack's creatures and the player's body: box models, their skins and their clips.

Run `python3 -m tools.art.creatures` from the repository's root. Lengths are texels, 16 to a
block. A figure stands on y = 0 and faces -Z.
"""
