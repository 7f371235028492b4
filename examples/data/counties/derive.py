#!/usr/bin/env python3
"""derive.py vega-datasets-3.3.1.tgz

Writes unemployment.csv, adjacency.csv and centroids.csv beside this script.
"""
import json
import sys
import tarfile
from collections import defaultdict
from decimal import Decimal
from itertools import combinations
from pathlib import Path


def decode_arcs(topology):
    """Returns each arc as (longitude, latitude) points. TopoJSON stores steps on an integer grid."""
    scale, origin = topology["transform"]["scale"], topology["transform"]["translate"]
    arcs = []
    for steps in topology["arcs"]:
        x = y = 0
        points = []
        for dx, dy in steps:
            x, y = x + dx, y + dy
            longitude = x * scale[0] + origin[0]
            # The western Aleutians lie past the 180th meridian; keep them beside the rest of Alaska.
            points.append((longitude - 360 if longitude > 0 else longitude, y * scale[1] + origin[1]))
        arcs.append(points)
    return arcs


def rings_by_county(topology):
    """Returns each county's rings as lists of arc numbers, where ~n is arc n reversed."""
    rings = defaultdict(list)
    for shape in topology["objects"]["counties"]["geometries"]:
        for polygon in [shape["arcs"]] if shape["type"] == "Polygon" else shape.get("arcs", []):
            rings[shape["id"]] += polygon
    return rings


def centroid(rings, arcs):
    """Returns the centre of area, or the mean corner of an outline that was simplified to no area."""
    outlines = [[p for arc in ring for p in (arcs[arc] if arc >= 0 else arcs[~arc][::-1])] for ring in rings]
    area = x = y = 0
    for outline in outlines:
        for (x0, y0), (x1, y1) in zip(outline, outline[1:]):
            cross = x0 * y1 - x1 * y0
            area, x, y = area + cross, x + (x0 + x1) * cross, y + (y0 + y1) * cross
    if abs(area) > 1e-6:
        return x / (3 * area), y / (3 * area)
    corners = [point for outline in outlines for point in outline]
    return tuple(sum(axis) / len(corners) for axis in zip(*corners))


def write(name, header, rows):
    Path(__file__).with_name(name).write_bytes("\n".join([header, *rows, ""]).encode())
    print(f"{name}: {len(rows)} rows")


def main():
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tarfile.open(sys.argv[1]) as package:
        topology = json.load(package.extractfile("package/data/us-10m.json"))
        table = package.extractfile("package/data/unemployment.tsv").read().decode().splitlines()[1:]
    rates = {int(county): Decimal(rate) * 100 for county, rate in map(str.split, table)}
    arcs, rings = decode_arcs(topology), rings_by_county(topology)
    counties = sorted(rates.keys() & rings.keys())

    sides = defaultdict(set)
    for county in counties:
        for ring in rings[county]:
            for arc in ring:
                sides[max(arc, ~arc)].add(county)
    borders = sorted({pair for both in sides.values() for pair in combinations(sorted(both), 2)})

    write("unemployment.csv", "fips,rate", [f"{c:05},{rates[c]:.1f}" for c in counties])
    write("adjacency.csv", "source,target", [f"{a:05},{b:05}" for a, b in borders])
    write("centroids.csv", "fips,longitude,latitude",
          ["{:05},{:.4f},{:.4f}".format(c, *centroid(rings[c], arcs)) for c in counties])


main()
