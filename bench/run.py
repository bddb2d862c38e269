"""Runs Ashlar's benchmarks beside Minetest's, and prints both against the targets."""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import minetest
from processes import private_display

PROGRAM = os.environ.get("ASHLAR_PROGRAM", "build/release/ashlar")
QUARTER_FRAME_MS = 1000 / 60 / 4
Figures = dict[str, float]


def ashlar(*arguments: str, display: str = "", commands: str = "") -> str:
    environment = {**os.environ, "DISPLAY": display, "WAYLAND_DISPLAY": ""}
    return subprocess.run([PROGRAM, *arguments], env=environment, input=commands, text=True,
                          check=True, stdout=subprocess.PIPE).stdout


def scenario(name: str, display: str, seeds: list[int], *options: str) -> Figures:
    """Each figure's median over the seeds. A process for each run keeps their memory apart."""
    print(f"Ashlar: {name}", *options, file=sys.stderr)
    runs = [json.loads(ashlar("bench", name, "--json", "--seed", str(seed), *options,
                              display=display))[name] for seed in seeds]
    return {key: statistics.median(run[key] for run in runs) for key in runs[0]}


def terrain_figures(seeds: list[int]) -> Figures:
    """One thread and two take turns, since a shared machine's speed drifts between runs."""
    pairs = [[scenario("terrain", "", [seed], "--threads", threads) for threads in "12"]
             for seed in seeds * 3]
    rate = "columns_per_second"
    return {
        "columns_per_cpu_second": statistics.median(p[0]["columns_per_cpu_second"] for p in pairs),
        "two_threads_per_second": statistics.median(two[rate] for _, two in pairs),
        "speed_up": statistics.median(two[rate] / one[rate] for one, two in pairs),
    }


def render_seconds(folder: Path, seed: int) -> float:
    """The whole of `ashlar render` in a new forest, from 20 blocks above the trees."""
    world = str(folder / f"forest-{seed}.ashlar")
    ashlar("new", world, "--preset", "forest", "--seed", str(seed))
    probes = "".join(f"height {x} {z}\n" for x in range(-8, 9) for z in range(-8, 9))
    top = max(json.loads(line)["y"] for line in ashlar("exec", world, commands=probes).splitlines())
    start = time.monotonic()
    ashlar("render", world, "-o", str(folder / "view.png"), "--pos", f"0.5,{top + 20},0.5",
           "--look", "0,0", "--size", "1280x720", "--fov", "72", "--distance", "256",
           "--horizon", "0", "--quality", "low")
    return time.monotonic() - start


def number(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def print_row(what: str, ours: float, theirs: float | None, result: float, target: float,
              at_most: bool = False) -> None:
    """`result` is what the target applies to: a ratio, or the figure itself."""
    met = result <= target if at_most else result >= target
    goal = f"{'<=' if at_most else '>='} {number(target)}"
    print(f"{what:<44}{number(ours):>11}{number(theirs) if theirs else '':>10}"
          f"{number(result):>8}{goal:>9}  {'met' if met else 'MISSED'}")


def print_comparison(ours: dict[str, Figures], view: minetest.View, mapgen: float) -> None:
    print(f"\n{'':<44}{'Ashlar':>11}{'Minetest':>10}{'result':>8}{'target':>9}")
    for name, what, target in (("forest", "frames a second, distance 256", 3),
                               ("horizon", "frames a second, 128 and horizon 4096", 2)):
        rate = ours[name]["frames_per_second"]
        print_row(what, rate, view.frames_per_second, rate / view.frames_per_second, target)
    seconds = ours["render"]["seconds"]
    print_row("seconds to a whole view", seconds, view.fill_seconds, view.fill_seconds / seconds, 8)
    terrain = ours["terrain"]
    rate = terrain["columns_per_cpu_second"]
    print_row("columns generated and lit, a CPU second", rate, mapgen, rate / mapgen, 20)
    print_row("the same on two threads, against one", terrain["two_threads_per_second"], None,
              terrain["speed_up"], 1.7)
    flight, journey = ours["flight"], ours["journey"]
    print_row("flying: 99th percentile ms, against median", flight["p99_ms"], None,
              flight["p99_ms"] / flight["median_ms"], 2, at_most=True)
    print_row("MB after 50,000 blocks, against 5,000", journey["mb_after_50000"], None,
              journey["mb_after_50000"] / journey["mb_after_5000"], 1.1, at_most=True)
    for what, figure, limit in (
        ("peak MB at distance 1280", ours["memory"]["peak_resident_mb"], 720),
        ("ms to relight and remesh one edit", ours["edit"]["median_ms"], QUARTER_FRAME_MS),
        ("seconds to fill 16 million blocks, relit", ours["fill"]["relit_and_drawn_seconds"], 1),
        ("seconds to import 10 million blocks", ours["import"]["schem_seconds"], 2),
        ("ms a step, 100,000 moving transforms", ours["transforms"]["step_ms"], 4),
        ("ms a step, 5,000 scripted entities", ours["scripts"]["step_ms"], 4),
        ("draw calls for 100,000 entities", ours["crowd"]["draw_calls"], 19),
        ("p99 ms, 200 creatures and a lake", ours["creatures"]["p99_step_ms"], QUARTER_FRAME_MS),
    ):
        print_row(what, figure, None, figure, limit, at_most=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3])
    seeds = parser.parse_args().seeds
    with tempfile.TemporaryDirectory() as scratch, private_display() as display:
        folder = Path(scratch)
        ours = {"terrain": terrain_figures(seeds)}
        for name in ("forest", "horizon", "flight", "edit", "fill", "load", "load-10x", "memory"):
            ours[name] = scenario(name, display, seeds)
        for name in ("journey", "import", "transforms", "scripts", "crowd", "creatures"):
            ours[name] = scenario(name, display, seeds[:1])
        ours["render"] = {"seconds": statistics.median(render_seconds(folder, s) for s in seeds)}
        print("Minetest: generation, then the forest", file=sys.stderr)
        mapgen = minetest.columns_per_second(folder / "mapgen")
        view = minetest.forest_view(folder / "view", display)

    for name, figures in {**ours, "Minetest's forest": view._asdict()}.items():
        print(name)
        for key, value in figures.items():
            print(f"  {key:<26}{number(value):>12}")
    print_comparison(ours, view, mapgen)


if __name__ == "__main__":
    main()
