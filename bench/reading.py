#!/usr/bin/env python3
"""Measures reading and clausifying at 5 MB and 50 MB, and how soon input past a limit is refused.

Each large input starts with a false statement, so the search ends at once.
"""

import argparse
import itertools
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import tools
from process import Finished, execute

SMT = "(declare-sort U 0)(declare-const a U)(declare-const q Bool)(declare-fun f (U U) U)(declare-fun p (U U) Bool)"

# By kind of input: its file name, its start, its repeated part by number, and its end.
LARGE: dict[str, tuple[str, str, Callable[[int], str], str]] = {
    "TPTP clauses": (
        "a.p",
        "cnf(f, axiom, $false).\n",
        lambda i: f"cnf(c{i}, axiom, ~ p{i % 999}(X,c{i % 4999}) | q(X,Y,c{i % 97}) | r{i % 89}(Y)).\n",
        "",
    ),
    "TPTP formulas": (
        "a.p",
        "fof(f, axiom, $false).\n",
        lambda i: f"fof(f{i}, axiom, ! [X,Y] : (p{i % 999}(X,c{i % 4999}) <=> (q(X,Y) & (r(Y) | s{i % 89}(X))))).\n",
        "",
    ),
    "TPTP, one conjunction": (
        "a.p",
        "fof(f, axiom, $false).\nfof(all, axiom, p\n",
        lambda i: f" & (p{i % 999}(c{i % 4999}) | ~ q(c{i % 97}))\n",
        ").\n",
    ),
    "problem language": (
        "a.nrcl",
        "false\ndomain node = {1..5000}\ndomain colour = {red, green}\n",
        lambda i: f"edge({i % 4999 + 1}, {i % 4993 + 1}) ∧ has({i % 97 + 1}, z) → ¬has({i % 89 + 1}, z) ∨ z = red\n",
        "",
    ),
    "SMT-LIB": (
        "a.smt2",
        SMT + "(assert false)\n",
        lambda i: f"(declare-const c{i} U)(assert (forall ((x U)) (let ((l (p x c{i}))) (=> l (or q (p c{i} x))))))\n",
        "(check-sat)\n",
    ),
    "DIMACS": ("a.cnf", "0\n", lambda i: f"{i % 99991 + 1} -{i * 7 % 99989 + 1} {i * 13 % 99971 + 1} 0\n", ""),
}

MACROS = "".join(f"(define-fun m{i + 1} ((c Bool)) Bool (and (m{i} (not c)) (m{i} (or c c))))" for i in range(99))

PAST_A_LIMIT: dict[str, tuple[str, str]] = {
    "a million brackets": ("a.nrcl", "(" * 10**6 + "p" + ")" * 10**6),
    "a million negations, TPTP": ("a.p", "fof(a, axiom, " + "~ " * 10**6 + "p)."),
    "a million negations, SMT-LIB": ("a.smt2", "(assert " + "(not " * 10**6 + "true" + ")" * (10**6 + 1)),
    "a range of 10^18": ("a.nrcl", f"domain {{1..{10**18}}}"),
    "an include cycle": ("a.p", "include('a.p')."),
    "a term of size 2^99": ("a.smt2", SMT + "(assert " + "(let ((a (f a a))) " * 99 + "(p a a)" + ")" * 100),
    "macros of size 2^99": ("a.smt2", f"(define-fun m0 ((c Bool)) Bool c){MACROS}(assert (m99 true))"),
    "500 ∃ over 100,000 elements": ("a.nrcl", "domain {1..100000}\n" + "".join(f"∃x P{i}(x)\n" for i in range(500))),
    "congruence for 9,000 terms": ("a.nrcl", "a = b\n" + "".join(f"P(f(c{i}))\n" for i in range(9000))),
}


def parts(start: str, part: Callable[[int], str], end: str, size: int) -> Iterator[bytes]:
    yield start.encode()
    for number in itertools.count():
        if size <= 0:
            break
        piece = part(number).encode()
        size -= len(piece)
        yield piece
    yield end.encode()


def measure(program: Path, name: str, content: Iterator[bytes]) -> Finished:
    """The best of three runs."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / name
        with path.open("wb") as file:
            file.writelines(content)
        return min((execute([program, path], 120, 4096) for _ in range(3)), key=lambda run: run.seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--nrcl", type=Path, help="the command to measure, instead of a fresh release build")
    program = tools.nrcl(parser.parse_args().nrcl)
    print("| input | 5 MB | 50 MB | ratio of times | ratio of memory |\n|---|---|---|---|---|")
    for kind, (name, *text) in LARGE.items():
        small, large = runs = [measure(program, name, parts(*text, size)) for size in (5_000_000, 50_000_000)]
        assert all(run.status == "unsat" for run in runs), runs
        cells = " | ".join(f"{run.seconds:.2f} s, {run.megabytes:.0f} MB" for run in runs)
        ratios = f"{large.seconds / small.seconds:.1f} | {large.megabytes / small.megabytes:.1f}"
        print(f"| {kind} | {cells} | {ratios} |", flush=True)
    print("\n| input | refused after |\n|---|---|")
    for kind, (name, content) in PAST_A_LIMIT.items():
        run = measure(program, name, iter([content.encode()]))
        assert run.status == "InputError", run
        print(f"| {kind} | {run.seconds:.2f} s |", flush=True)


if __name__ == "__main__":
    main()
