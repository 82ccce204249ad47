"""Seeded networks that are not grids, each with about as many observed values as a grid of n stations.

All are written as CSV tables with a .tie file, so that they differ in shape alone.
"""

import math
import random
from pathlib import Path

SHAPES = ["grid", "free", "towns", "hubs", "sessions", "covariance", "mixed", "datum", "blunders"]
SIGMA = 0.004
RADIUS = 6_371_000.0
Place = tuple[float, float, float]
Line = tuple[int, int]


def on_earth(north: float, east: float, up: float) -> Place:
    lat, lon, radius = -0.5 + north / RADIUS, 2.5 + east / RADIUS, RADIUS + up
    return (radius * math.cos(lat) * math.cos(lon), radius * math.cos(lat) * math.sin(lon), radius * math.sin(lat))


def grid(n: int, first: int = 0) -> list[Line]:
    side = math.ceil(math.sqrt(n))
    steps = [(i, step) for i in range(n) for step in ((1, side, side + 1) if (i + 1) % side else (side,))]
    return [(first + i, first + i + step) for i, step in steps if i + step < n]


def layout(shape: str, n: int, noise: random.Random) -> tuple[list[Place], list[Line]]:
    """North, east and up of the stations, and the lines between them."""
    def square(count: int, spacing: float, north: float = 0, east: float = 0) -> list[Place]:
        side = math.ceil(math.sqrt(count))
        return [(north + (i // side + noise.uniform(-0.3, 0.3)) * spacing,
                 east + (i % side + noise.uniform(-0.3, 0.3)) * spacing, noise.uniform(0, spacing / 20))
                for i in range(count)]

    if shape == "towns":
        places, lines = square(n // 20, 20_000), grid(n // 20)
        while len(places) < n:
            size, centre = min(n - len(places), int(20 * noise.paretovariate(0.8)), n // 5), noise.randrange(n // 20)
            lines += grid(size, len(places)) + [(centre, len(places) + noise.randrange(size)) for _ in range(4)]
            places += square(size, 200, places[centre][0] + 500, places[centre][1] + 500)
        return places, lines
    places, lines = square(n, 500 if shape == "mixed" else 5000), grid(n)
    if shape == "hubs":
        hubs = noise.sample(range(n), 8)
        lines = [line for k, line in enumerate(lines) if k % 3 != 2]
        lines += [(noise.choice(hubs), i) for i in range(n) if i not in hubs]
    return places, lines


def table(folder: Path, name: str, heading: str, rows: list[tuple[object, ...]]) -> str:
    cells = ((f"{cell:.7f}" if isinstance(cell, float) else str(cell) for cell in row) for row in rows)
    (folder / f"{name}.csv").write_text("\n".join([heading, *map(",".join, cells)]) + "\n")
    return f'import "{name}.csv"'


def terrestrial(folder: Path, places: list[Place], lines: list[Line], noise: random.Random) -> list[str]:
    directions, distances, zeniths, levels = [], [], [], []
    for k, (i, j) in enumerate(lines):
        north, east, up = (b - a for a, b in zip(places[i], places[j]))
        bearing = math.degrees(math.atan2(east, north))
        directions += [(i, j, (bearing + noise.gauss(0, 2 / 3600)) % 360, i)]
        distances += [(i, j, math.dist(places[i], places[j]) + noise.gauss(0, SIGMA))]
        if k % 2:
            zeniths += [(i, j, math.degrees(math.atan2(math.hypot(north, east), up)) + noise.gauss(0, 2 / 3600))]
        else:
            levels += [(i, j, up + noise.gauss(0, SIGMA))]
    return [
        table(folder, "directions", "from,to,direction,group", directions) + " as direction  sigma = 2 arcsec",
        table(folder, "distances", "from,to,distance", distances) + " as distance",
        table(folder, "zeniths", "from,to,zenithAngle", zeniths) + " as zenithAngle  sigma = 2 arcsec",
        table(folder, "levels", "from,to,heightDifference", levels) + " as heightDifference",
    ]


def correlated(heading: str, rows: list[tuple[str, Place]], noise: random.Random) -> str:
    """A block whose members share half of their variance, axis by axis."""
    part = SIGMA / math.sqrt(2)
    shared = [noise.gauss(0, part) for _ in range(3)]
    text = [heading + " {"]
    for points, values in rows:
        text += [f"{points} : " + " ".join(f"{v + s + noise.gauss(0, part):.5f}" for v, s in zip(values, shared)) + " m"]
    text += ["covariance = ["]
    text += [" ".join("16" if i == j else "0" if (i - j) % 3 else "8" for j in range(i + 1)) for i in range(3 * len(rows))]
    return "\n".join(text + ["] mm2", "}"])


def write(shape: str, n: int, folder: Path) -> None:
    """Writes SHAPE.tie, over the tables of the shape before."""
    noise = random.Random(8)
    places, lines = layout(shape, n, noise)
    truth = places if shape == "mixed" else [on_earth(*place) for place in places]
    held = [0, n - 1] if shape == "mixed" else [0]
    starts = [(i, *(v + (0 if i in held else noise.gauss(0, 0.05)) for v in place)) for i, place in enumerate(truth)]
    text = ["sigma = 4 mm", table(folder, "points", "id,x,y,z", starts)]
    text += ["inner" if shape == "free" else "" if shape == "covariance" else "fix " + ", ".join(map(str, held))]
    deltas = [(i, j, tuple(b - a for a, b in zip(truth[i], truth[j]))) for i, j in lines]
    if shape == "mixed":
        text += terrestrial(folder, places, lines, noise)
    elif shape == "sessions":
        text += [correlated("vectors", [(f"{i} {j}", d) for i, j, d in deltas[k:k + 6]], noise) for k in range(0, len(deltas), 6)]
    else:
        spoilt = set(noise.sample(range(len(deltas)), 100)) if shape == "blunders" else set()
        rows = [(i, j, *(v + noise.gauss(0, SIGMA) + 0.1 * (k in spoilt) for v in d)) for k, (i, j, d) in enumerate(deltas)]
        text += [table(folder, "vectors", "from,to,dx,dy,dz", rows)]
    if shape == "covariance":
        text += [correlated("coordinates", [(str(i), truth[i]) for i in noise.sample(range(n), min(n, 500))], noise)]
    if shape == "datum":
        rows = [(i, *(v * (1 + 2e-6) + 90 + noise.gauss(0, 0.01) for v in place), 0.01, 0.01, 0.01) for i, place in enumerate(truth)]
        text = ["network ground {", *text, "}", "network space {", table(folder, "space", "id,x,y,z,sx,sy,sz", rows), "}"]
        text += ["combine ground -> space using bursa"]
    (folder / f"{shape}.tie").write_text("\n".join(["outliers = snoop" if shape == "blunders" else "", *text]) + "\n")
