"""Sets sectionproperties beside the JSON file of TorsionBenchmark: J of the same outlines, in processor time."""

import csv
import json
import sys
import time
from pathlib import Path
from typing import Any

from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from shapely import from_wkt

TOLERANCE = 0.005
ROUNDS = 5
LEAST_ANGLES = (0, 10, 20, 25, 30)


def solve(polygon: Any, area: float, angle: float) -> tuple[float, int]:
    """J and the number of elements, by the peer's shortest route, which leaves out the shear functions."""
    section = Section(Geometry(polygon).create_mesh(area, min_angle=angle))
    return section.calculate_frame_properties()[4], len(section.elements)


def coarsest_mesh(polygon: Any, reference: float) -> tuple[int, float, float]:
    """The fewest elements that reach the tolerance, with their greatest area and least angle. This is not timed."""
    found: list[tuple[int, float, float]] = []
    for angle in LEAST_ANGLES:
        area = polygon.area
        while True:
            constant, elements = solve(polygon, area, angle)
            if abs(constant / reference - 1) <= TOLERANCE:
                found.append((elements, area, angle))
            if found and elements >= min(found)[0]:
                break
            area /= 1.2
    return min(found)


def seconds(polygon: Any, area: float, angle: float) -> float:
    start = time.process_time()
    solve(polygon, area, angle)
    return time.process_time() - start


def main() -> None:
    torsa = json.loads(Path(sys.argv[2]).read_text())
    peer_total = 0.0
    for row in csv.DictReader(Path(sys.argv[1]).read_text().splitlines()):
        polygon = from_wkt(row["outline_wkt"])
        reference = float(row["elastic_torsion_constant_mm4"])
        elements, area, angle = coarsest_mesh(polygon, reference)
        peer = min(seconds(polygon, area, angle) for _ in range(ROUNDS))
        peer_total += peer
        own = torsa[row["case_id"]]
        error = own["constant"] / reference - 1
        print(
            f"{row['case_id']}: sectionproperties {1e3 * peer:.1f} ms with {elements} elements; "
            f"Torsa {1e3 * own['seconds']:.3f} ms, {error:+.2%} from the reference, {peer / own['seconds']:.0f} times"
        )
        if abs(error) > TOLERANCE:
            sys.exit(f"J differs from the reference by more than {TOLERANCE:.1%}")
    total = sum(own["seconds"] for own in torsa.values())
    with_stresses = sum(own["secondsWithStresses"] for own in torsa.values())
    print(f"sectionproperties: {len(torsa) / peer_total:,.0f} outlines/s")
    print(f"Torsa, J: {len(torsa) / total:,.0f} outlines/s, {peer_total / total:.0f} times the peer")
    print(f"Torsa, J and stresses: {len(torsa) / with_stresses:,.0f} outlines/s")


if __name__ == "__main__":
    main()
