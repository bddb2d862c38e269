"""The project's own tools. Run those that are packages as `python3 -m tools.NAME`."""
