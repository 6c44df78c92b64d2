"""The problems of the benchmark, each with the solvers that run on it."""

import csv
import re
from dataclasses import dataclass
from pathlib import Path

import families
from process import VERDICTS
from tools import WORK

OURS = ("auto", "regular", "wasm")
PEERS = ("z3", "cvc5", "e", "vampire")

# Those that peers run on. The others are beyond all of them, or serve to compare us with ourselves.
SHARED_MEMBERS = [
    "chain 22 9",
    "chain 200 30",
    "chain_printed 22 9",
    "reach 100",
    "pigeons 8",
    "latin 10",
    "counter 16",
]
OWN_MEMBERS = ["chain_printed 37 11", "reach 1000", "latin 25", "counter 30"]
REACH_SERIES = [300, 1000, 3000]


@dataclass(frozen=True)
class Problem:
    suite: str
    name: str
    path: Path
    # `sat` or `unsat`, where it is known beforehand.
    expected: str | None
    solvers: tuple[str, ...]
    seconds: float


def tptp(root: Path, seconds: float) -> list[Problem]:
    """Every problem under a TPTP root. An index.tsv beside the root overrides the status in a file's header."""
    index = root.parent / "index.tsv"
    rows = csv.DictReader(index.read_text().splitlines(), delimiter="\t") if index.exists() else []
    known = {root.parent / row["path"]: row["status"] for row in rows}
    problems = []
    for path in sorted(root.rglob("*.p")):
        with path.open(errors="replace") as file:
            header = re.search(r"^% Status\s*: (\w+)", file.read(10_000), re.MULTILINE)
        status = known.get(path, header[1] if header else "")
        problems.append(Problem("tptp", path.stem, path, VERDICTS.get(status), OURS + PEERS, seconds))
    return problems


def written(name: str, text: str) -> Path:
    path = WORK / "problems" / name.replace(" ", "-")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def family_members(seconds: float) -> list[Problem]:
    plan: dict[str, tuple[tuple[str, ...], float]]
    plan = {f"reach {nodes}": (("auto",), 12 * seconds) for nodes in REACH_SERIES}
    plan |= dict.fromkeys(OWN_MEMBERS, (OURS, 2 * seconds))
    plan |= dict.fromkeys(SHARED_MEMBERS, (OURS + PEERS, 2 * seconds))
    problems = []
    for name in sorted(plan, key=lambda name: (name.split()[0], int(name.split()[1]))):
        text, satisfiable = families.member(name)
        problems.append(
            Problem("families", name, written(f"{name}.p", text), "sat" if satisfiable else "unsat", *plan[name])
        )
    return problems


def random_3sat(seconds: float) -> list[Problem]:
    problems = []
    for variables, seeds in [(200, 8), (225, 6), (250, 4)]:
        for seed in range(seeds):
            name = f"3sat {variables} {seed}"
            path = written(f"{name}.cnf", families.random_3sat(variables, seed))
            problems.append(Problem("3sat", name, path, None, ("auto", "wasm", "minisat"), 4 * seconds))
    return problems


def spread(problems: list[Problem], count: int | None) -> list[Problem]:
    """So many, evenly spaced."""
    if count is None or count >= len(problems):
        return problems
    return [problems[i * len(problems) // count] for i in range(count)]
