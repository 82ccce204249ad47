"""Runs whole processes, and reads their answers."""

import json
import math
import os
import statistics
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any, NamedTuple

Command = list[str | Path]


class Cost(NamedTuple):
    seconds: float
    mebibytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} | {self.mebibytes:.0f}"


class Answer(NamedTuple):
    freedom: int
    vtpv: float
    redundancy: float
    removed: int


def once(commands: list[Command], folder: Path) -> Cost:
    """Runs the commands in turn: the sum of their times, and the peak of the largest."""
    log = folder / "run.log"
    start, peak = time.perf_counter(), 0
    for command in commands:
        with log.open("w") as output:
            process = subprocess.Popen(command, cwd=folder, stdout=output, stderr=output)
            _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            sys.exit(f"{command[0]} failed:\n{log.read_text(errors='replace')[-2000:]}")
        peak = max(peak, usage.ru_maxrss)
    return Cost(time.perf_counter() - start, peak / (2**20 if sys.platform == "darwin" else 2**10))


def measure(commands: list[Command], folder: Path, runs: int) -> Cost:
    """The median time and the highest peak. What takes more than half a minute runs once."""
    costs = [once(commands, folder)]
    costs += [once(commands, folder) for _ in range(runs - 1 if costs[0].seconds < 30 else 0)]
    return Cost(statistics.median(each.seconds for each in costs), max(each.mebibytes for each in costs))


def apart(function: Any, *arguments: Any) -> Any:
    """Calls it in a process of its own, because a child's peak memory starts from its parent's."""
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(function, *arguments).result()


def read_answer(file: Path) -> Answer:
    def keep_little(item: dict[str, Any]) -> Any:
        if "residual" in item and "used" in item:
            return math.fsum(item["redundancy"]) if item["used"] else None
        return None if "id" in item else item

    with file.open(encoding="utf-8") as text:
        result = json.load(text, object_hook=keep_little)
    figures, shares = result["statistics"], result["observations"]
    total = math.fsum(each for each in shares if each is not None)
    return Answer(figures["degreesOfFreedom"], figures["vtpv"], total, shares.count(None))
