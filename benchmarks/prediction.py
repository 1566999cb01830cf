#!/usr/bin/env python3
"""Scores 'auto' on real days, for docs/prediction.md. Further arguments go to 'predict'.

Each case is predicted with the built-in calibration, and with one that has seen no day from 20 days before its arc to 20 days
after its truth. Errors are 3D RMS over the true day.
"""
import datetime
import gzip
import math
import sys
from collections import defaultdict
from functools import cache
from pathlib import Path
from statistics import geometric_mean, median

from common import MODEL_FILES, SHARED, find, run, table

MARGIN = datetime.timedelta(days=20)
CALIBRATION_FILES = find("COD* COM* GBM* GFZ* wum20820* wum21* Sta*")
AXES = ("radial", "along", "cross")


@cache
def positions(path: Path) -> dict[str, dict[datetime.datetime, tuple[float, ...]]]:
    found = defaultdict(dict)
    for line in (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="latin-1"):
        if line.startswith("* "):
            epoch = datetime.datetime(*map(int, line.split()[1:6]))
        elif line.startswith("PC") and float(line[4:18]):
            found[line[1:4]][epoch] = tuple(float(line[i:i + 14]) * 1e3 for i in (4, 18, 32))
    return found


def day_of(path: Path) -> datetime.datetime:
    return min(min(track) for track in positions(path).values())


@cache
def calibration(files: tuple[Path, ...]) -> Path:
    return run("calibrate", *files, *MODEL_FILES) / "calibration.json"


def unseen(arc: list[Path], truth: Path) -> Path:
    return calibration(tuple(file for file in CALIBRATION_FILES if not day_of(arc[0]) - MARGIN <= day_of(file) <= day_of(truth) + MARGIN))


def predict(case: dict[str, str], *options: object) -> tuple[Path, dict[str, dict[str, str]]]:
    """The output folder, and the true day's rows of errors.csv."""
    out = run("predict", *find(case["arc"]), "--days", case["days"], "--truth", *find(case["truth"]), "--step", 900, *options, *MODEL_FILES)
    return out, {row["sat"]: row for row in table(out / "errors.csv") if row["day"] == case["days"] and row["status"] == "ok"}


def inside(out: Path, truth: Path, day: str, sats: dict[str, dict[str, str]]) -> list[list[bool]]:
    """For each epoch of the true day, whether each component of the error lies within its stated bound."""
    def cross(a, b):
        return [a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3] for i in range(3)]

    ours, step, found = positions(out / "orbit.sp3"), datetime.timedelta(seconds=900), []
    for bound in (row for row in table(out / "uncertainty.csv") if row["day"] == day and row["sat"] in sats):
        track = ours[bound["sat"]]
        for epoch, true in positions(truth)[bound["sat"]].items():
            if epoch in track and epoch + step in track:
                r, (x, y, z), turn = track[epoch], track[epoch + step], 7.292115e-5 * 900
                normal = cross(r, (x * math.cos(turn) - y * math.sin(turn), x * math.sin(turn) + y * math.cos(turn), z))
                errors = [sum((t - o) * a for t, o, a in zip(true, r, axis)) / math.hypot(*axis) for axis in (r, cross(normal, r), normal)]
                found.append([abs(error) <= float(bound[f"{axis}_95_m"]) for error, axis in zip(errors, AXES)])
    return found


def main() -> None:
    baselines = {(row["case"], row["sat"]): row for row in table(SHARED / "reference/prediction-baselines.csv")}
    ratios, errors, covered = defaultdict(list), defaultdict(list), defaultdict(list)
    for case in table(SHARED / "reference/prediction-cases.csv"):
        arc, [truth] = find(case["arc"]), find(case["truth"])
        crossed = ("--calibration", unseen(arc, truth))
        centre = {"COD": "CO", "COM": "CO", "GBM": "G", "GFZ": "G"}.get(arc[0].name[:3], "wum")
        foreign = calibration(tuple(file for file in CALIBRATION_FILES
                                    if not file.name.startswith(centre) and not day_of(arc[0]) - MARGIN <= day_of(file) <= day_of(truth) + MARGIN))
        for name, options in {"built-in": (), "cross-validated": crossed, "other centres": ("--calibration", foreign),
                              "ecomc": ("--model", "ecomc", *crossed)}.items():
            out, rows = predict(case, *options, *sys.argv[1:])
            covered[name] += inside(out, truth, case["days"], rows)
            for sat, row in rows.items():
                if baseline := baselines.get((case["case"], sat)):
                    error = float(row["rms_3d_m"])
                    for group in ("all", row["class"], case["case"]):
                        ratios[name, group].append(error / float(baseline["plain_m"]))
                    ratios[name, "against the paper's recipe"].append(error / float(baseline["paper_m"]))
                    errors[case["case"], row["class"], name].append(error)

    names = list(covered)
    print("Error over plain ECOMC's, as a geometric mean:", *names, sep=" | ")
    for group in dict.fromkeys(group for _, group in ratios):
        print(f"{group:28}", *(f"{geometric_mean(ratios[name, group]):6.2f}" for name in names))
    print("\nMedian error in m, cross-validated (plain ECOMC):")
    for case, name in dict.fromkeys(key[:2] for key in errors):
        print(f"{case:14} {name:10} {median(errors[case, name, 'cross-validated']):8.2f} ({median(errors[case, name, 'ecomc']):.2f})")
    print("\nShare of epochs inside the 95% bound:", *AXES)
    for name, rows in covered.items():
        print(f"{name:28}", *(f"{sum(column) / len(column):6.1%}" for column in zip(*rows)))


main()
