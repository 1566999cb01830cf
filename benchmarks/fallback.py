#!/usr/bin/env python3
"""Finds the plain set and arc that predict uncalibrated satellites best, for docs/prediction.md."""
from statistics import geometric_mean

from common import MODEL_FILES, find, run, table

MODELS = ("ecom1-5", "ecom1-9", "ecom2-d2b1", "ecom2-d4b1", "ecomc")
GFZ, TUM = find("GFZ0MGXRAP_202310*"), find("tum*")

# Each trial: the satellites, the files, the numbers of the first predicted days, the horizon, and the arcs' lengths.
TRIALS = {
    "GPS, GLONASS and Galileo, 2023, day 2": ("G,R,E", GFZ, [3], 2, (1, 2, 3)),
    "QZSS and BeiDou-2 IGSO, 2023, day 2": ("J,BDS-2I", GFZ, [3], 2, (1, 2, 3)),
    "E11, E12, J01, 2012, day 7": ("all", TUM, range(7, 43, 3), 7, (1, 2, 3, 5, 7)),
}


def errors(sats: str, files: list, start: int, days: int, arc: int, model: str) -> dict[tuple[int, str], float]:
    out = run("predict", *files[start - arc:start], "--days", days, "--truth", *files[start:start + days], "--sat", sats,
              "--model", model, "--step", 3600, *MODEL_FILES)
    return {(start, row["sat"]): float(row["rms_3d_m"])
            for row in table(out / "errors.csv") if row["day"] == str(days) and row["status"] == "ok"}


for name, (sats, files, starts, days, arcs) in TRIALS.items():
    found = {(arc, model): {key: error for start in starts for key, error in errors(sats, files, start, days, arc, model).items()}
             for arc in arcs for model in MODELS}
    shared = set.intersection(*map(set, found.values()))
    print(f"{name}: geometric mean of {len(shared)} errors, in m\ndays", *(f"{model:>10}" for model in MODELS))
    for arc in arcs:
        print(f"{arc:4}", *(f"{geometric_mean(found[arc, model][key] for key in shared):10.2f}" for model in MODELS))
