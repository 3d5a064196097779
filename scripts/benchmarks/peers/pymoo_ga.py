"""pymoo's GA on the problems of PymooBenchmark, with as many evaluations as Torsa took.

Reads that program's lines on standard input, and asks it for scores through the pipe named as the argument.
The GA gets Torsa's own encoding, and as for Torsa a layout met again costs nothing.
"""

import json
import sys
from typing import Any, TextIO

import numpy as np
from pymoo.algorithms.soo.nonconvex.ga import GA  # type: ignore[import-untyped]
from pymoo.core.problem import Problem  # type: ignore[import-untyped]
from pymoo.operators.crossover.sbx import SBX  # type: ignore[import-untyped]
from pymoo.operators.mutation.pm import PM  # type: ignore[import-untyped]
from pymoo.operators.repair.rounding import RoundingRepair  # type: ignore[import-untyped]
from pymoo.operators.sampling.rnd import IntegerRandomSampling  # type: ignore[import-untyped]

MOST_GENERATIONS = 500
ROUNDING = 1e-9


class Section(Problem):  # type: ignore[misc]
    def __init__(self, levels: list[int], asked: TextIO) -> None:
        top = np.array(levels) - 1
        super().__init__(n_var=len(levels), n_obj=1, n_ieq_constr=1, xl=0, xu=top, vtype=int)
        self.asked = asked
        self.scores: dict[tuple[int, ...], list[float]] = {}

    def _evaluate(self, x: Any, out: dict[str, Any], *args: Any, **kwargs: Any) -> None:
        layouts = [tuple(int(level) for level in row) for row in x]
        unseen = [layout for layout in dict.fromkeys(layouts) if layout not in self.scores]
        if unseen:
            print(json.dumps(unseen), file=self.asked, flush=True)
            self.scores.update(zip(unseen, json.loads(sys.stdin.readline()), strict=True))
        out["F"], out["G"] = np.array([self.scores[layout] for layout in layouts]).T


def least_steel(run: dict[str, Any], asked: TextIO) -> tuple[float, int]:
    """The least steel that passes, and the evaluations spent, with pymoo's operators for whole numbers."""
    problem = Section(run["levels"], asked)
    algorithm = GA(
        sampling=IntegerRandomSampling(),
        crossover=SBX(prob=1.0, eta=3.0, vtype=float, repair=RoundingRepair()),
        mutation=PM(prob=1.0, eta=3.0, vtype=float, repair=RoundingRepair()),
        eliminate_duplicates=True,
    )
    algorithm.setup(problem, termination=("n_gen", MOST_GENERATIONS), seed=run["seed"])
    while algorithm.has_next() and len(problem.scores) < run["budget"]:
        algorithm.next()
    print("[]", file=asked, flush=True)
    passing = [steel for steel, violation in problem.scores.values() if violation == 0]
    return min(passing, default=float("inf")), len(problem.scores)


def main() -> None:
    rows = []
    with open(sys.argv[1], "w", encoding="utf-8") as asked:
        while line := sys.stdin.readline():
            run = json.loads(line)
            steel, spent = least_steel(run, asked)
            rows.append((run["torsa"] / run["optimum"], steel / run["optimum"], spent / run["budget"]))
    torsa, pymoo, budgets = np.array(rows).T
    for name, ratios in (("Torsa", torsa), ("pymoo", pymoo)):
        exact = np.sum(ratios < 1 + ROUNDING)
        mean, worst = 100 * (ratios.mean() - 1), 100 * (ratios.max() - 1)
        print(f"{name}: exact in {exact} of {len(rows)} runs; {mean:.3f} % above on average, {worst:.2f} % at worst")
    lighter, heavier = np.sum(torsa < pymoo - ROUNDING), np.sum(torsa > pymoo + ROUNDING)
    print(f"Torsa is lighter in {lighter} runs and heavier in {heavier}")
    print(f"pymoo's evaluations / Torsa's: {budgets.min():.2f} to {budgets.max():.2f}")


if __name__ == "__main__":
    main()
