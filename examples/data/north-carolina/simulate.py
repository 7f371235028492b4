#!/usr/bin/env python3
"""Writes simulated-cases.csv beside this script: made-up cases by county, age and sex. Needs NumPy."""
import json
from pathlib import Path

import numpy as np

RATES = {"0-44": 0.0005, "45-64": 0.003, "65+": 0.01}
SEXES = {"F": 0.8, "M": 1.2}

random = np.random.default_rng(1)
rows = ["county,age,sex,cases,population"]
for feature in json.loads(Path(__file__).with_name("counties.geojson").read_text())["features"]:
    geometry, county = feature["geometry"], feature["properties"]
    ring = geometry["coordinates"][0] if geometry["type"] == "Polygon" else geometry["coordinates"][0][0]
    east, north = np.mean(ring, axis=0)
    risk = 1 + 0.6 * np.exp(-((east + 78) ** 2 + (north - 36) ** 2))
    old = 0.12 + 0.015 * (-75.5 - east)
    for (age, rate), share in zip(RATES.items(), (0.73 - old, 0.27, old)):
        for sex, factor in SEXES.items():
            people = round(7 * county["births"] * share)
            cases = random.poisson(people * rate * factor * risk)
            rows.append(f"{county['county']},{age},{sex},{'<5' if 0 < cases < 5 else cases},{people}")
Path(__file__).with_name("simulated-cases.csv").write_text("\n".join(rows) + "\n")
