#!/usr/bin/env python3
"""Runs nrcl beside its peers, checks every answer, and writes report.md and cactus.svg.

Each result is appended to results.jsonl, and a later run repeats only what is missing or was measured with
another program or limit. The exit status is 1 if nrcl gave a wrong answer or an internal error.
"""

import argparse
import json
import math
import multiprocessing
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

import suites
import tools
from process import execute
from report import report
from results import Result, Results
from suites import OURS, PEERS, Problem

MEGABYTES = 2048
# Anything quicker is run three times, and its best time counts.
QUICK = 0.05
# The kernel charges a child with its parent's megabytes. Where small figures matter, GNU time is the parent.
SMALL = 30

Job = tuple[Problem, str, Path, str]


def commands(solver: str, program: Path, problem: Problem) -> list[list[str | Path]]:
    """Where there are several, the best counts."""
    file, seconds = problem.path, math.ceil(problem.seconds)
    if solver == "wasm":
        return [["node", tools.ROOT / "bench" / "wasm.js", file, str(problem.seconds)]]
    if solver in OURS:
        explicit = ["--model"] if problem.name.startswith("chain ") else []
        limits = ["--time-limit", str(problem.seconds), "--memory-limit", str(MEGABYTES)]
        return [[program, file, "--strategy", solver, *limits, *explicit]]
    portfolio = ["--mode", "portfolio", "--cores", "1", "-t", str(seconds), "--schedule"]
    options = {
        "z3": [["-tptp"]],
        "cvc5": [["--lang=tptp", "--finite-model-find"]],
        "e": [["--auto", "-s"]],
        "vampire": [[*portfolio, "casc"], [*portfolio, "casc_sat"]],
        "minisat": [["-verb=0"]],
    }
    return [[program, *flags, file] for flags in options[solver]]


def measure(job: Job) -> Result:
    problem, solver, program, build = job
    runs = []
    for command in commands(solver, program, problem):
        runs.append(execute(command, problem.seconds, MEGABYTES))
        if runs[-1].seconds < QUICK:
            runs += [execute(command, problem.seconds, MEGABYTES) for _ in range(2)]
    best = min(runs, key=lambda run: (run.status not in ("sat", "unsat"), run.seconds))
    megabytes = best.megabytes
    if problem.suite == "families" and solver in ("auto", "regular") and megabytes < SMALL and not best.exceeded:
        command = [tools.peer("time"), "--format=peak %M", *commands(solver, program, problem)[0]]
        megabytes = int(execute(command, problem.seconds).output.rsplit("peak ")[-1]) / 1024
    inner = re.search(r"^% solving took ([\d.]+) s", best.output, re.MULTILINE)
    return Result(
        problem.suite, problem.name, solver, build, problem.seconds, problem.expected,
        best.status, best.seconds, megabytes, float(inner[1]) if inner else None,
    )  # fmt: skip


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    solvers = [*OURS, *PEERS, "minisat"]
    parser.add_argument("--tptp", type=Path, help="a TPTP root, with Problems and Axioms")
    parser.add_argument("--suites", nargs="+", choices=["tptp", "families", "3sat"], help="default: all that can run")
    parser.add_argument("--solvers", nargs="+", choices=solvers, help="default: all, and vampire if it is on PATH")
    parser.add_argument("--only", default="", metavar="REGEX", help="only problems with such a name")
    parser.add_argument("--sample", type=int, metavar="N", help="only N problems of each suite")
    parser.add_argument("--peer-sample", type=int, metavar="N", help="peers run on only N of the TPTP problems")
    parser.add_argument("--time-limit", type=float, default=5, help="seconds for a TPTP problem; others scale with it")
    tools.add_common_options(parser)
    options = parser.parse_args()
    options.suites = options.suites or ["families", "3sat"] + ["tptp"] * bool(options.tptp)
    options.solvers = options.solvers or [name for name in solvers if name != "vampire" or shutil.which(name)]
    if "tptp" in options.suites and not (options.tptp and options.tptp.is_dir()):
        parser.error("the suite tptp needs --tptp and a folder")
    return options


def locate(solver: str, options: argparse.Namespace) -> Path:
    if solver == "wasm":
        return tools.webassembly()
    return tools.nrcl(options.nrcl) if solver in OURS else tools.peer(solver)


def plan(options: argparse.Namespace) -> list[Job]:
    makers: dict[str, Callable[[float], list[Problem]]] = {
        "families": suites.family_members,
        "3sat": suites.random_3sat,
        "tptp": lambda seconds: suites.tptp(options.tptp.resolve(), seconds),
    }
    pairs: list[tuple[Problem, str]] = []
    for suite in options.suites:
        named = [problem for problem in makers[suite](options.time_limit) if re.search(options.only, problem.name)]
        problems = suites.spread(named, options.sample)
        shared = set(suites.spread(problems, options.peer_sample if suite == "tptp" else None))
        for problem in problems:
            solvers = [solver for solver in problem.solvers if solver in OURS or problem in shared]
            pairs += [(problem, solver) for solver in solvers if solver in options.solvers]
    programs = {solver: locate(solver, options) for solver in {solver for _, solver in pairs}}
    if "families" in options.suites:
        tools.peer("time")
    builds = {solver: tools.fingerprint(program) for solver, program in programs.items()}
    return [(problem, solver, programs[solver], builds[solver]) for problem, solver in pairs]


def main() -> int:
    options = arguments()
    if options.tptp:
        os.environ["TPTP"] = str(options.tptp.resolve())
    options.out.mkdir(parents=True, exist_ok=True)
    log, jobs = options.out / "results.jsonl", plan(options)
    earlier = Results.load(log)
    missing = [job for job in jobs if not earlier.has(job[0].name, job[1], job[3], job[0].seconds)]
    # Fresh interpreters are smaller parents than copies of this one.
    with multiprocessing.get_context("spawn").Pool(options.jobs) as pool, log.open("a") as file:
        for done, result in enumerate(pool.imap_unordered(measure, missing), 1):
            print(json.dumps(asdict(result)), file=file, flush=True)
            line = f"{result.solver} on {result.problem}: {result.status} in {result.seconds:.3f} s"
            print(f"{done}/{len(missing)} {line}", file=sys.stderr)
    results = Results.load(log)
    text = report(results)
    (options.out / "report.md").write_text(text)
    print(text)
    tools.from_pypi("matplotlib", "lib/*/site-packages/matplotlib")
    subprocess.check_call(
        [tools.ENVIRONMENT / "bin" / "python", tools.ROOT / "bench" / "plot.py", log, options.out / "cactus.svg"]
    )
    return int(any(results.is_fault(result) for result in results.all if result.solver in OURS))


if __name__ == "__main__":
    sys.exit(main())
