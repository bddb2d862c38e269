"""Measures Debian's Minetest: minetest_game on mapgen v7, in a scratch folder, on loopback."""

import os
import socket
import statistics
import subprocess
import time
from pathlib import Path
from typing import NamedTuple

from processes import Command, background

SETTINGS = {
    "bind_address": "127.0.0.1",
    "ipv6_server": "false",
    "enable_ipv6": "false",
    "server_announce": "false",
    "serverlist_url": "",
    "update_information_url": "",
    "contentdb_url": "",
    "enable_remote_media_server": "false",
    "mg_name": "v7",
    "fixed_map_seed": "874",
    "num_emerge_threads": "1",
    "enable_sound": "false",
    "enable_damage": "false",
    "enable_clouds": "false",  # they differ from run to run
    "time_speed": "0",
    "world_start_time": "12000",
    "screen_w": "1280",
    "screen_h": "720",
    "vsync": "false",
    "fps_max": "1000",
    "fps_max_unfocused": "1000",
    "viewing_range": "256",
    "max_block_send_distance": "17",  # in blocks of 16 nodes: just past the viewing range
    "max_block_generate_distance": "17",
    "client_mapblock_limit": "-1",
    "static_spawnpoint": "(-500,50,340)",  # above land, with a forest ahead
}

GENERATED_COLUMNS = 640 * 640  # exactly 8 x 3 x 8 of Minetest's chunks
GENERATE_MOD = """
minetest.after(0, function()
  local start = minetest.get_us_time()
  local low, high = vector.new(-352, -32, -352), vector.new(287, 207, 287)
  minetest.emerge_area(low, high, function(_, _, remaining)
    if remaining == 0 then
      local path = minetest.get_worldpath() .. "/microseconds"
      minetest.safe_file_write(path, minetest.get_us_time() - start)
      minetest.request_shutdown()
    end
  end)
end)
"""

HOVER_MOD = """
local function hover(player)
  player:set_physics_override({gravity = 0, speed = 0})
  player:set_pos(minetest.setting_get_pos("static_spawnpoint"))
  player:set_look_horizontal(math.rad(135))
  player:set_look_vertical(0)
end

-- Twice, since a slow client may fall before it hears the first.
minetest.register_on_joinplayer(function(player)
  hover(player)
  minetest.after(3, hover, player)
end)
"""

STEADY_SECONDS = 8  # the view counts as loaded once its triangles stay level for this long
PATIENCE_SECONDS = 240


class Frame(NamedTuple):
    time: float
    draw_calls: float
    triangles: float


class View(NamedTuple):
    frames_per_second: float
    fill_seconds: float
    triangles: float
    resident_mb: float


def prepare_world(folder: Path, mod: str) -> Command:
    """Writes a world that runs `mod`, and returns the arguments that open it."""
    world = folder / "world"
    (world / "worldmods/bench").mkdir(parents=True)
    (world / "worldmods/bench/init.lua").write_text(mod)
    (world / "world.mt").write_text("gameid = minetest\nbackend = sqlite3\n")
    settings = folder / "minetest.conf"
    settings.write_text("".join(f"{key} = {value}\n" for key, value in SETTINGS.items()))
    with socket.socket(type=socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        free_port = str(probe.getsockname()[1])
    return ["--config", settings, "--world", world, "--port", free_port, "--logfile", ""]


def columns_per_second(folder: Path) -> float:
    """Generation with light, on one thread."""
    command = ["/usr/lib/minetest/minetestserver", *prepare_world(folder, GENERATE_MOD)]
    with background(command, {"HOME": str(folder)}) as server:
        server.wait(timeout=PATIENCE_SECONDS)
    return GENERATED_COLUMNS / (int((folder / "world/microseconds").read_text()) / 1e6)


def wait_for_steady_view(client: "subprocess.Popen[bytes]", log: Path) -> list[Frame]:
    for _ in range(PATIENCE_SECONDS):
        time.sleep(1)
        if client.poll() is not None:
            raise RuntimeError(f"Minetest exited with status {client.returncode}")
        whole_lines = log.read_text().split("\n")[:-1]
        frames = [Frame(*map(float, line.split())) for line in whole_lines]
        triangles = [frame.triangles for frame in steady_part(frames)]
        if triangles and min(triangles) > max(20000, 0.998 * max(triangles)):
            return frames
    raise RuntimeError("Minetest's view did not finish loading")


def steady_part(frames: list[Frame]) -> list[Frame]:
    return [frame for frame in frames if frame.time > frames[-1].time - STEADY_SECONDS]


def forest_view(folder: Path, display: str) -> View:
    """A still, level camera above a forest, at range 256 and 1280x720."""
    logger, log = folder / "frame_log.so", folder / "frames"
    command = ["/usr/games/minetest", "--go", *prepare_world(folder, HOVER_MOD)]
    source = Path(__file__).with_name("frame_log.c")
    subprocess.run(["cc", "-D_GNU_SOURCE", "-O2", "-shared", "-fPIC", source, "-o", logger],
                   check=True)
    log.touch()
    environment = {"HOME": str(folder), "DISPLAY": display, "LD_PRELOAD": str(logger),
                   "FRAME_LOG": str(log)}
    start = time.monotonic()
    with background(command, environment) as client:
        frames = wait_for_steady_view(client, log)
        resident_pages = int(Path(f"/proc/{client.pid}/statm").read_text().split()[1])
    steady = steady_part(frames)
    triangles = frames[-1].triangles
    frame_seconds = [after.time - before.time for before, after in zip(steady, steady[1:])]
    return View(
        frames_per_second=1 / statistics.median(frame_seconds),
        fill_seconds=next(f.time for f in frames if f.triangles >= 0.99 * triangles) - start,
        triangles=triangles,
        resident_mb=resident_pages * os.sysconf("SC_PAGE_SIZE") / 1e6,
    )
