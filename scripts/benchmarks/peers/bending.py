"""Sets structuralcodes beside the JSON file of a bending benchmark: the same sections, on one core."""

import json
import math
import sys
import time
from pathlib import Path
from typing import Any

from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
from structuralcodes.sections import GenericSection

TOLERANCE = 0.002
ROUNDS = 3
LABELS = {
    "bending": "bending resistance",
    "wholeModel": "all of ec2 for a new section",
    "furtherLoad": "all of ec2 for a further load",
    "trussNominal": "truss under M, T and V, nominal basis",
    "trussDesign": "truss under M, T and V, design basis",
}


def steel(strength: float, modulus: float, prestrain: float | None = None) -> Any:
    return ReinforcementEC2_2004(
        fyk=strength,
        Es=modulus,
        ftk=strength,
        epsuk=1,
        constitutive_law="elasticperfectlyplastic",
        initial_strain=prestrain,
    )


def diameter(area: float) -> float:
    return math.sqrt(4 * area / math.pi)


def build(section: dict[str, Any], integrator: str) -> Any:
    """The peer's section, with its centroid at zero and steel that is level with no strain limit."""
    centroid = section["centroid"]
    shell, *holes = ([(point["x"], centroid - point["depth"]) for point in ring] for ring in section["rings"])
    concrete = ConcreteEC2_2004(fck=section["fck"], alpha_cc=1)
    geometry = SurfaceGeometry(Polygon(shell, holes), concrete)
    bars = steel(section["fyk"], 200_000)
    for bar in section["bars"]:
        geometry = add_reinforcement(geometry, (bar["x"], centroid - bar["depth"]), diameter(bar["area"]), bars)
    for area, depth, stress in section["tendons"]:
        strand = steel(1640, 195_000, stress / 195_000)
        geometry = add_reinforcement(geometry, (0, centroid - depth), diameter(area), strand)
    return GenericSection(geometry, integrator=integrator).section_calculator


def measure(sections: list[dict[str, Any]], integrator: str) -> tuple[float, float]:
    """Resistances per second, and the greatest relative difference from Torsa. Meshing is not timed."""
    calculators = [build(section, integrator) for section in sections]
    difference = max(
        abs(abs(calculator.calculate_bending_strength(n=section["axial"]).m_y) / section["moment"] - 1)
        for calculator, section in zip(calculators, sections, strict=True)
    )
    rate = 0.0
    for _ in range(ROUNDS):
        start = time.process_time()
        for calculator, section in zip(calculators, sections, strict=True):
            calculator.calculate_bending_strength(n=section["axial"])
        rate = max(rate, len(calculators) / (time.process_time() - start))
    return rate, difference


def main() -> None:
    torsa = json.loads(Path(sys.argv[1]).read_text())
    peers = {integrator: measure(torsa["sections"], integrator) for integrator in ("marin", "fiber")}
    for integrator, (rate, difference) in peers.items():
        print(f"structuralcodes, {integrator}: {rate:,.0f} resistances/s, at most {difference:.3%} from Torsa")
    fastest = max(rate for rate, _ in peers.values())
    for name, rate in torsa["rates"].items():
        print(f"Torsa, {LABELS[name]}: {rate:,.0f}/s, {rate / fastest:,.0f} times the faster integrator")
    if peers["marin"][1] > TOLERANCE:
        sys.exit(f"the resistances differ from the exact integrator's by more than {TOLERANCE:.1%}")


if __name__ == "__main__":
    main()
