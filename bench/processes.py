"""Child processes that always end with the block that started them."""

import os
import subprocess
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

Command = Sequence[str | Path]


@contextmanager
def background(
    command: Command, environment: Mapping[str, str] | None = None, keep: Sequence[int] = ()
) -> Iterator["subprocess.Popen[bytes]"]:
    """Runs a command silently. It inherits the file descriptors in `keep`."""
    quiet = subprocess.DEVNULL
    with subprocess.Popen(
        command, env=environment, pass_fds=keep, stdout=quiet, stderr=quiet
    ) as process:
        try:
            yield process
        finally:
            process.terminate()
            try:
                process.wait(timeout=3)
            except subprocess.TimeoutExpired:
                process.kill()


@contextmanager
def private_display() -> Iterator[str]:
    """Starts an Xvfb of 1280x720 and gives the value for DISPLAY."""
    reader, writer = os.pipe()
    server = ["Xvfb", "-displayfd", str(writer), "-nolisten", "tcp", "-screen", "0", "1280x720x24"]
    with background(server, keep=[writer]), os.fdopen(reader) as answer:
        os.close(writer)
        number = answer.readline().strip()
        if not number:
            raise RuntimeError("Xvfb did not start")
        yield f":{number}"
