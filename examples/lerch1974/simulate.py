#!/usr/bin/env python3
"""Writes the data of lerch1974-earth-model.tie, and their truth, into this folder.

It shares no method with Tiepoint: the orbits are integrated in inertial axes by Runge and Kutta's
rule, and the field is summed in spherical coordinates.
"""

import random
from math import asin, atan2, cos, degrees, factorial, hypot, pi, radians, sin, sqrt
from pathlib import Path
from typing import Iterable, Sequence

GM, A, F, SPIN = 3.986004418e14, 6378137.0, 1 / 298.257222101, 7.292115e-5
DEGREE, STEP, ARC, SAMPLE = 8, 5.0, 21600.0, 120.0
# J2 to J8 of GRS80, as fully normalised coefficients.
NORMAL = {2: -1082.63e-6 / sqrt(5), 4: 2.37091222e-6 / 3, 6: -6.08347e-9 / sqrt(13), 8: 1.427e-11 / sqrt(17)}
PLACES = [(39, -77), (35, -117), (-16, -71), (48, 12), (-26, 28), (-29, 115), (36, 139), (21, -156),
          (65, -148), (-43, 172), (13, 78), (-6, -35), (-53, -70), (68, 60)]

Vec = Sequence[float]
rng = random.Random(1974)
TERMS = [(n, m) for n in range(2, DEGREE + 1) for m in range(n + 1)]
NORM = {(n, m): sqrt((2 - (m == 0)) * (2 * n + 1) * factorial(n - m) / factorial(n + m)) for n, m in TERMS}
# Kaula's rule gives the size of the departures from the normal field.
EXCESS = {(n, m): (rng.gauss(0, 1e-5 / n**2), rng.gauss(0, 1e-5 / n**2) * (m > 0)) for n, m in TERMS}
FIELD = {(n, m): (c + NORMAL.get(n, 0) * (m == 0), s) for (n, m), (c, s) in EXCESS.items()}


def add(a: Vec, b: Vec, factor: float = 1) -> list[float]:
    return [x + factor * y for x, y in zip(a, b)]


def dot(a: Vec, b: Vec) -> float:
    return sum(x * y for x, y in zip(a, b))


def turn(v: Vec, angle: float) -> list[float]:
    return [cos(angle) * v[0] - sin(angle) * v[1], sin(angle) * v[0] + cos(angle) * v[1], v[2]]


def cartesian(lat: float, lon: float, h: float) -> list[float]:
    e2 = F * (2 - F)
    n = A / sqrt(1 - e2 * sin(lat) ** 2)
    return turn([(n + h) * cos(lat), 0, (n * (1 - e2) + h) * sin(lat)], lon)


def legendre(lat: float) -> list[list[float]]:
    p = [[0.0] * (DEGREE + 2) for _ in range(DEGREE + 1)]
    p[0][0] = 1
    for n in range(1, DEGREE + 1):
        p[n][n] = (2 * n - 1) * cos(lat) * p[n - 1][n - 1]
        for m in range(n):
            p[n][m] = ((2 * n - 1) * sin(lat) * p[n - 1][m] - (n + m - 1) * p[n - 2][m] * (n > 1)) / (n - m)
    return p


def rates(t: float, y: Vec) -> list[float]:
    r, lat, lon = hypot(*y[:3]), atan2(y[2], hypot(y[0], y[1])), atan2(y[1], y[0])
    p, tangent, up, north, east = legendre(lat), sin(lat) / cos(lat), -1.0, 0.0, 0.0
    for (n, m), (c, s) in FIELD.items():
        size, angle = NORM[n, m] * (A / r) ** n, m * (lon - SPIN * t)
        wave = size * (c * cos(angle) + s * sin(angle))
        up -= (n + 1) * p[n][m] * wave
        north += (p[n][m + 1] - m * tangent * p[n][m]) * wave
        east += m * p[n][m] * size * (s * cos(angle) - c * sin(angle)) / cos(lat)
    local = [up * cos(lat) - north * sin(lat), east, up * sin(lat) + north * cos(lat)]
    return [*y[3:], *(GM / r**2 * a for a in turn(local, lon))]


def advance(t: float, y: Vec) -> list[float]:
    k1 = rates(t, y)
    k2 = rates(t + STEP / 2, add(y, k1, STEP / 2))
    k3 = rates(t + STEP / 2, add(y, k2, STEP / 2))
    k4 = rates(t + STEP, add(y, k3, STEP))
    return add(y, add(add(k1, k4), add(k2, k3), 2), STEP / 6)


def earth_fixed(t: float, y: Vec) -> tuple[list[float], list[float]]:
    return turn(y[:3], -SPIN * t), turn(add(y[3:], [SPIN * y[1], -SPIN * y[0], 0]), -SPIN * t)


def disturbance(lat: float, lon: float, weight: Sequence[float]) -> float:
    p = legendre(lat)
    return sum(weight[n] * NORM[n, m] * p[n][m] * (c * cos(m * lon) + s * sin(m * lon)) for (n, m), (c, s) in EXCESS.items())


def write(name: str, header: str, rows: Iterable[str]) -> None:
    Path(__file__).with_name(name).write_text("\n".join([header, *rows]) + "\n")


def cells(values: Vec, sigma: float, decimals: int) -> str:
    return ",".join(f"{value + rng.gauss(0, sigma):.{decimals}f}" for value in values)


def direction(ray: Vec) -> str:
    return cells([degrees(atan2(-ray[1], ray[0])), degrees(asin(ray[2] / hypot(*ray)))], 1 / 3600, 7)


def visible(station: Vec, satellite: Vec) -> bool:
    ray = add(satellite, station, -1)
    return dot(ray, station) > sin(radians(12)) * hypot(*ray) * hypot(*station)


def dynamic(stations: dict[str, list[float]]) -> None:
    states, ranges, speeds, directions = [], [], [], []
    for arc in range(16):
        r, tilt, node = A + 9e5 + 2.5e5 * (arc % 4), radians(28 + 5.3 * arc), rng.uniform(0, 2 * pi)
        speed = sqrt(GM / r) * rng.uniform(1, 1.015)
        y = turn([r, 0, 0], node) + turn([0, speed * cos(tilt), speed * sin(tilt)], node)
        position, velocity = earth_fixed(0, y)
        states.append(f"{arc},{cells(position, 10, 2)},{cells(velocity, 0.01, 5)}")
        passes: dict[str, tuple[float, float]] = {}
        for t in (STEP * i for i in range(round(ARC / STEP))):
            position, velocity = earth_fixed(t, y)
            y = advance(t, y)
            for number, (name, station) in enumerate(stations.items()):
                ray = add(position, station, -1)
                if t % SAMPLE:
                    break
                if not visible(station, position):
                    passes.pop(name, None)
                elif number % 3 == 2:
                    start, bias = passes.setdefault(name, (t, rng.gauss(0, 0.05)))
                    speeds.append(f"{arc},{t:.0f},{name},{start:.0f},{cells([dot(ray, velocity) / hypot(*ray) + bias], 0.002, 4)}")
                else:
                    ranges.append(f"{arc},{t:.0f},{name},{cells([hypot(*ray)], 0.5, 2)}")
                    if number % 6 == 0:
                        directions.append(f"{arc},{t:.0f},{name},{direction(ray)}")
    write("arcs.csv", "arc,x,y,z,vx,vy,vz", states)
    write("ranges.csv", "arc,time,station,range", ranges)
    write("range-rates.csv", "arc,time,station,pass,rate", speeds)
    write("arc-directions.csv", "arc,time,station,hourAngle,declination", directions)


def geometric(cameras: dict[str, list[float]]) -> None:
    rows = []
    for event in range(250):
        satellite = cartesian(asin(rng.uniform(-1, 1)), rng.uniform(-pi, pi), 4.1e6)
        seeing = [name for name, camera in cameras.items() if visible(camera, satellite)]
        rows += [f"{event},{name},{direction(add(satellite, cameras[name], -1))}" for name in seeing if len(seeing) > 1]
    write("events.csv", "event,station,hourAngle,declination", rows)


def gravimetric() -> None:
    rows, weight = [], [GM / A**2 * (n - 1) * 1e5 for n in range(DEGREE + 1)]
    for south in range(-90, 90, 15):
        for west in range(0, 360, 15):
            grid = [(radians(south + i + 0.5), radians(west + j + 0.5)) for i in range(15) for j in range(15)]
            mean = sum(cos(lat) * disturbance(lat, lon, weight) for lat, lon in grid) / sum(cos(lat) for lat, _ in grid)
            rows.append(f"{south},{south + 15},{west},{west + 15},{cells([mean], 2, 2)}")
    write("anomalies.csv", "south,north,west,east,anomaly [mGal]", rows)


def main() -> None:
    trackers, cameras, heights = {}, {}, []
    for i, (lat, lon) in enumerate(PLACES):
        h, foot = rng.uniform(50, 1500), cartesian(radians(lat), radians(lon), 0)
        trackers[f"T{i}"] = cartesian(radians(lat), radians(lon), h)
        cameras[f"C{i}"] = cartesian(radians(lat + 0.003), radians(lon - 0.002), h + 5)
        gravity = 9.780327 * (1 + 0.0053024 * sin(radians(lat)) ** 2)
        weight = [GM / A / gravity * (A / hypot(*foot)) ** (n + 1) for n in range(DEGREE + 1)]
        heights.append(f"T{i},{h - disturbance(asin(foot[2] / hypot(*foot)), radians(lon), weight):.2f}")
    both = trackers | cameras
    write("truth.csv", "id,x,y,z", (f"{name},{cells(place, 0, 4)}" for name, place in both.items()))
    write("stations.csv", "id,x,y,z", (f"{name},{cells(place, 0.3, 1)}" for name, place in both.items()))
    write("heights.csv", "at,height", heights)
    write("ties.csv", "from,to,dx,dy,dz", (f"C{i},T{i},{cells(add(trackers[f'T{i}'], cameras[f'C{i}'], -1), 0.05, 3)}" for i in range(0, len(PLACES), 2)))
    write("baselines.csv", "from,to,distance", (f"C{i},C{j},{cells([hypot(*add(cameras[f'C{i}'], cameras[f'C{j}'], -1))], 2, 2)}" for i, j in [(0, 1), (3, 13), (5, 9)]))
    write("truth.gfc", f"earth_gravity_constant {GM}\nradius {A}\nmax_degree {DEGREE}\nend_of_head",
          (f"gfc {n} {m} {c:.12e} {s:.12e}" for (n, m), (c, s) in FIELD.items()))
    dynamic(trackers)
    geometric(cameras)
    gravimetric()


if __name__ == "__main__":
    main()
