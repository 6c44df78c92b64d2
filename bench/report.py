"""The results as Markdown."""

import os
import re
from collections.abc import Iterable
from pathlib import Path
from statistics import geometric_mean

from results import LABELS, Results
from targets import targets


def table(title: str, head: list[str], rows: Iterable[list[str]]) -> str:
    lines = [f"| {' | '.join(row)} |\n" for row in [head, ["---"] * len(head), *rows]]
    return f"## {title}\n\n{''.join(lines)}\n" if len(lines) > 2 else ""


def summary(results: Results, suite: str, title: str) -> str:
    rows = []
    for solver in results.solvers(suite):
        runs, solved, ratio = (
            results.of(suite, solver),
            results.successes(suite, solver),
            results.slowdown(suite, solver),
        )
        rows.append([
            LABELS[solver],
            f"{len(solved)} of {len(runs)}",
            str(sum(map(results.is_wrong, runs))),
            f"{1000 * geometric_mean(run.seconds for run in solved):.1f}" if solved else "-",
            f"{ratio:.2f}" if ratio else "-",
            f"{max(run.megabytes for run in solved):.0f}" if solved else "-",
        ])  # fmt: skip
    head = [
        "solver",
        "solved",
        "wrong",
        "geometric mean of those, ms",
        "time against `auto`, where both solve",
        "peak MB",
    ]
    return table(title, head, rows)


def members(results: Results) -> str:
    def cell(problem: str, solver: str) -> str:
        if run := results.solved(problem, solver):
            return f"{run.seconds:.3f} ({run.megabytes:.0f})"
        return "-" if (problem, solver) in results.table else ""

    solvers = results.solvers("families")
    names = {result.problem for result in results.all if result.suite == "families"}
    ordered = sorted(names, key=lambda name: (name.split()[0], int(name.split()[1])))
    rows = ([f"`{name}`"] + [cell(name, solver) for solver in solvers] for name in ordered)
    return table("Families: seconds (peak MB); a dash is no answer", ["member"] + [LABELS[s] for s in solvers], rows)


def losses(results: Results) -> str:
    rows = []
    for ours in sorted((run for run in results.all if run.solver == "auto"), key=lambda run: run.problem):
        rivals = [run for solver in LABELS if solver != "wasm" and (run := results.solved(ours.problem, solver))]
        best = min(rivals, key=lambda run: run.seconds, default=None)
        solved = results.solved(ours.problem, "auto")
        if not solved or best and ours.seconds > max(0.1, 3 * best.seconds):
            theirs = f"{LABELS[best.solver]}, {best.seconds:.3f} s" if best else "none"
            rows.append([ours.problem, f"{ours.seconds:.3f} s" if solved else ours.status, theirs])
    return table("Where `auto` fails, or takes 0.1 s and three times the best", ["problem", "`auto`", "best"], rows)


def report(results: Results) -> str:
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    machine = f"{processor[1] if processor else os.uname().machine}, {os.cpu_count()} cores"
    aims = ([aim, measured, "yes" if met else "**no**"] for aim, measured, met in targets(results))
    faults = ([run.problem, LABELS[run.solver], run.status] for run in results.all if results.is_fault(run))
    return "".join([
        f"# Benchmark\n\nWall-clock time of the whole process, on {machine}.\n\n",
        table("Targets", ["aim", "measured", "met"], aims),
        summary(results, "tptp", "TPTP"),
        members(results),
        summary(results, "3sat", "Random 3-SAT at the threshold, 200 to 250 variables"),
        losses(results),
        table("Wrong answers and internal errors", ["problem", "solver", "status"], faults),
    ])  # fmt: skip
