#!/usr/bin/env python3
"""Compares nrcl with Z3 on random problems that are too large for brute force.

They have sorts, equality, nested connectives, witnesses, and sometimes bounded domains. Each is solved under both
strategies with its own seed. A disagreement or internal error is shrunk and saved, and makes the exit status 1.
"""

import argparse
import random
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import tools
from process import execute

STRATEGIES = ("auto", "regular")
Variables = list[tuple[str, str]]


class Generator:
    """Writes SMT-LIB, which both solvers read."""

    def __init__(self, seed: int) -> None:
        dice = self.dice = random.Random(seed)
        sorts = [f"S{i}" for i in range(dice.choice([1, 1, 2, 3]))]
        self.constants = {sort: [f"c{sort}_{i}" for i in range(dice.randint(2, 8))] for sort in sorts}
        arities = dice.choices([0, 1, 2, 3, 4], [1, 3, 5, 3, 1], k=dice.randint(4, 12))
        self.predicates = {f"p{i}": dice.choices(sorts, k=arity) for i, arity in enumerate(arities)}
        self.equality = dice.choice([0, 0, 0.05, 0.15])
        self.groundness = dice.choice([0.15, 0.35, 0.6])
        self.nesting = dice.choice([0, 0, 0.2])

    def declarations(self) -> list[str]:
        lines = ["(set-logic UF)"] + [f"(declare-sort {sort} 0)" for sort in self.constants]
        lines += [f"(declare-const {c} {sort})" for sort, constants in self.constants.items() for c in constants]
        return lines + [f"(declare-fun {p} ({' '.join(sorts)}) Bool)" for p, sorts in self.predicates.items()]

    def term(self, sort: str, variables: Variables) -> str:
        bound = [name for name, its_sort in variables if its_sort == sort]
        return self.dice.choice(bound if bound and self.dice.random() > self.groundness else self.constants[sort])

    def formula(self, variables: Variables) -> str:
        dice = self.dice
        if dice.random() < self.nesting:
            connective, count = dice.choice([("and", 2), ("or", 2), ("=>", 2), ("=", 2), ("xor", 2), ("ite", 3)])
            return f"({connective} {' '.join(self.formula(variables) for _ in range(count))})"
        head, sorts = dice.choice(list(self.predicates.items()))
        if dice.random() < self.equality:
            head, sorts = "=", [dice.choice(list(self.constants))] * 2
        atom = f"({head} {' '.join(self.term(sort, variables) for sort in sorts)})" if sorts else head
        return dice.choice([atom, f"(not {atom})"])

    def assertion(self) -> str:
        dice, sorts = self.dice, list(self.constants)
        witnesses = [("w", dice.choice(sorts))] * (dice.random() < 0.08)
        universals = [(f"x{i}", dice.choice(sorts)) for i in range(dice.randint(1, 5))]
        parts = [self.formula(witnesses + universals) for _ in range(dice.choices([1, 2, 3, 4], [1, 8, 16, 4])[0])]
        body = f"(or {' '.join(parts)})" if len(parts) > 1 else parts[0]
        for quantifier, variables in [("forall", universals), ("exists", witnesses)]:
            if variables:
                body = f"({quantifier} ({' '.join(f'({name} {sort})' for name, sort in variables)}) {body})"
        return body

    def assertions(self) -> list[str]:
        dice, formulas = self.dice, []
        for sort, constants in self.constants.items():
            if self.equality and dice.random() < 0.6:
                formulas.append(f"(distinct {' '.join(dice.sample(constants, dice.randint(2, len(constants))))})")
            if self.equality and dice.random() < 0.3:
                formulas.append(f"(forall ((x {sort})) (or {' '.join(f'(= x {c})' for c in constants)}))")
        count = round(len(self.predicates) * dice.uniform(3, 7) * (1 + 4 * self.groundness**2))
        return [f"(assert {formula})" for formula in formulas + [self.assertion() for _ in range(count)]]


def verdicts(nrcl: Path, seed: int, script: str) -> dict[str, str]:
    with tempfile.NamedTemporaryFile("w", suffix=".smt2") as file:
        print(script, file=file, flush=True)
        found = {
            name: execute([nrcl, file.name, "--json", "--strategy", name, "--seed", str(seed)], 10)
            for name in STRATEGIES
        }
        found["z3"] = execute([tools.peer("z3"), file.name], 10)
    return {name: run.status for name, run in found.items()}


def is_failure(found: dict[str, str]) -> bool:
    broken = any(found[name] not in ("sat", "unsat", "Timeout", "MemoryOut") for name in STRATEGIES)
    return broken or {"sat", "unsat"} <= set(found.values())


def trial(nrcl: Path, out: Path, seed: int) -> tuple[str, ...]:
    generator = Generator(seed)
    assertions = generator.assertions()

    def script(kept: list[str]) -> str:
        return "\n".join([*generator.declarations(), *kept, "(check-sat)"])

    found = verdicts(nrcl, seed, script(assertions))
    if is_failure(found):
        for index in reversed(range(len(assertions))):
            fewer = assertions[:index] + assertions[index + 1 :]
            if is_failure(verdicts(nrcl, seed, script(fewer))):
                assertions = fewer
        path = out / f"failure-{seed}.smt2"
        path.write_text(f"; --seed {seed}\n{script(assertions)}\n")
        print(f"{found}: {path}", file=sys.stderr)
    return tuple(found.values())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--count", type=int, default=5000)
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    tools.add_common_options(parser)
    options = parser.parse_args()
    options.out.mkdir(parents=True, exist_ok=True)
    tools.peer("z3")
    with ProcessPoolExecutor(options.jobs) as pool:
        seeds = range(options.first, options.first + options.count)
        tally = Counter(pool.map(partial(trial, tools.nrcl(options.nrcl), options.out), seeds))
    failures = 0
    for statuses, count in tally.most_common():
        found = dict(zip([*STRATEGIES, "z3"], statuses))
        failures += count * is_failure(found)
        print(f"{count:6}  " + ", ".join(f"{name} {status}" for name, status in found.items()))
    print(f"{options.count} problems, {failures} failures")
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
