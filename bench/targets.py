"""What the project aims at, each with the figure that it is judged by."""

from collections.abc import Iterator
from statistics import geometric_mean

from results import LABELS, Results
from suites import PEERS, REACH_SERIES

# The aim, what was measured, and whether that meets it.
Target = tuple[str, str, bool]

# Vampire 5.1 has no package. These are its seconds on a like machine, for use where it is not on PATH.
VAMPIRE_ELSEWHERE = {"chain_printed 22 9": 3.4, "latin 10": 0.77, "counter 16": 0.70}

# Below this many native seconds, a comparison with WebAssembly measures the warm-up of its compiler.
WARM = 0.1


def corpus(results: Results) -> Iterator[Target]:
    solved = {solver: len(results.successes("tptp", solver)) for solver in results.solvers("tptp")}
    for solver, wanted in [("auto", 568), ("regular", 450)]:
        if runs := results.of("tptp", solver):
            wrong = sum(map(results.is_wrong, runs))
            measured = f"{solved[solver]} of {len(runs)}, {wrong} wrong"
            met = solved[solver] * 580 >= wanted * len(runs) and not wrong
            yield f"TPTP: `{solver}` solves {wanted} of 580, none wrongly", measured, met
    for peer in PEERS:
        if "auto" in solved and peer in solved:
            tried = results.of("tptp", peer)
            ours = sum(bool(results.solved(run.problem, "auto")) for run in tried)
            measured = f"{ours} against {solved[peer]}, of {len(tried)}"
            yield f"TPTP: more solved than {LABELS[peer]}", measured, ours > solved[peer]
    for peer in ("z3", "cvc5"):
        if ratio := results.slowdown("tptp", peer):
            yield f"TPTP: 5 times faster than {LABELS[peer]}", f"{ratio:.1f} times", ratio >= 5


def within(results: Results, problem: str, solver: str, seconds: float, megabytes: float | None) -> Iterator[Target]:
    if result := results.table.get((problem, solver)):
        aim = f"`{problem}`, `{solver}`: under {seconds} s" + (f" and {megabytes} MB" if megabytes else "")
        met = result.seconds < seconds and result.megabytes < (megabytes or float("inf"))
        if results.solved(problem, solver):
            yield aim, f"{result.seconds:.3f} s, {result.megabytes:.0f} MB", met
        else:
            yield aim, result.status, False


def faster(results: Results, problem: str, peers: tuple[str, ...], factor: float, aim: str) -> Iterator[Target]:
    """A peer that gave no answer counts with the time limit."""
    runs = [run for peer in peers if (run := results.table.get((problem, peer)))]
    times = [
        (run.seconds, LABELS[run.solver]) if results.solved(problem, run.solver) else (run.limit, "no peer answered")
        for run in runs
    ]
    if "vampire" in peers and (problem, "vampire") not in results.table:
        times.append((VAMPIRE_ELSEWHERE[problem], "Vampire, not in this run"))
    if times and (problem, "auto") in results.table:
        (seconds, who), ours = min(times), results.solved(problem, "auto")
        ratio = seconds / ours.seconds if ours else 0
        yield f"`{problem}`: {aim}", f"{ratio:.1f} times as fast ({seconds:.3f} s: {who})", ratio >= factor


def growth(results: Results) -> Iterator[Target]:
    first, last = REACH_SERIES[0], REACH_SERIES[-1]
    if all((f"reach {nodes}", "auto") in results.table for nodes in (first, last)):
        aim = f"`reach` {first} to {last}: time and memory grow at most twice as fast as the atoms"
        small, large = (results.solved(f"reach {nodes}", "auto") for nodes in (first, last))
        if small and large:
            atoms = last * (last - 1) / (first * (first - 1))
            time, memory = large.seconds / small.seconds / atoms, large.megabytes / small.megabytes / atoms
            yield aim, f"time {time:.2f} times, memory {memory:.2f} times", max(time, memory) <= 2
        else:
            yield aim, "not solved", False


def ground(results: Results) -> Iterator[Target]:
    if ratio := results.slowdown("3sat", "minisat"):
        ours, theirs = (sum(run.seconds for run in results.of("3sat", solver)) for solver in ("auto", "minisat"))
        measured = f"{1 / ratio:.2f} times in geometric mean, {ours / theirs:.2f} times in sum"
        yield "random 3-SAT: within twice MiniSat's time", measured, max(1 / ratio, ours / theirs) <= 2


def webassembly(results: Results) -> Iterator[Target]:
    pairs = [pair for suite in ("tptp", "families", "3sat") for pair in results.pairs(suite, "wasm")]
    if pairs := [(native, wasm) for native, wasm in pairs if native.seconds >= WARM]:
        whole = geometric_mean(wasm.seconds / native.seconds for native, wasm in pairs)
        inner = geometric_mean((wasm.inner_seconds or wasm.seconds) / native.seconds for native, wasm in pairs)
        measured = (
            f"{inner:.2f} times, or {whole:.2f} with Node's start, on the {len(pairs)} that take {WARM} s natively"
        )
        yield "WebAssembly: within 1.5 times native", measured, inner <= 1.5


def targets(results: Results) -> Iterator[Target]:
    yield from corpus(results)
    for solver in ("auto", "regular"):
        yield from within(results, "chain 200 30", solver, 1, None)
    yield from faster(results, "chain 200 30", ("e",), 0.5, "within twice E's time, with the model printed")
    for problem in VAMPIRE_ELSEWHERE:
        yield from faster(results, problem, PEERS, 10, "10 times faster than the best peer")
    yield from faster(results, "pigeons 8", ("z3",), 1, "no slower than Z3")
    for problem in ("chain_printed 37 11", "reach 1000", "latin 25"):
        yield from within(results, problem, "auto", 5, 500)
    yield from growth(results)
    yield from ground(results)
    yield from webassembly(results)
