//! The command `nrcl`. It uses the public API alone.

mod command;

use std::io::{self, BufWriter, IsTerminal, Write};
use std::sync::Arc;

use clap::Parser;
use command::{Arguments, Progress, Reporter, print_diagnostics};
use nrcl::{Answer, Input, Outcome, Solver, Stats, Status};

fn main() {
    let arguments = Arguments::parse();
    let reporter = Arc::new(Reporter::new(&arguments));
    reporter.report_panics();
    reporter.enforce(arguments.time_limit, arguments.memory_limit);
    let solver = solver(&arguments, &reporter);
    let outcome = match arguments.export {
        None => solver.solve(input(&arguments)),
        Some(language) => match solver.export(input(&arguments), language) {
            Err(outcome) => outcome,
            Ok(text) => {
                drop(solver);
                reporter.claim();
                let out = &mut io::stdout().lock();
                command::exit(0, out.write_all(text.as_bytes()).and_then(|()| out.flush()));
            }
        },
    };
    // This clears the line of progress.
    drop(solver);
    reporter.claim();
    print_diagnostics(&outcome);
    let written = print(&outcome, &arguments, &reporter);
    // The outcome is not dropped: the system frees memory faster than we do.
    command::exit(command::exit_status(outcome.status()), written);
}

fn input(arguments: &Arguments) -> Input {
    let input = match arguments.path() {
        Some(path) => Input::file(path),
        None => {
            if io::stdin().is_terminal() {
                command::warn("Type a problem and end it with Ctrl+D, or see `nrcl --help`.");
            }
            Input::stream("stdin", io::stdin().lock())
        }
    };
    match arguments.format {
        Some(format) => input.format(format),
        None => input,
    }
}

fn solver<'a>(arguments: &'a Arguments, reporter: &'a Reporter) -> Solver<'a> {
    let mut progress = Progress::new(arguments);
    let on_progress = move |stats: &Stats| {
        reporter.note(*stats);
        progress.show(stats);
    };
    let mut solver = (Solver::new().strategy(arguments.strategy).seed(arguments.seed))
        .merge_model(arguments.model || arguments.json)
        .on_progress(on_progress);
    if let Some(limit) = arguments.time_limit {
        solver = solver.time_limit(limit);
    }
    if let Some(bytes) = arguments.memory_limit {
        solver = solver.memory_limit(bytes);
    }
    if arguments.trace {
        solver = solver.on_event(|event| {
            // With `--json`, standard output holds the object alone.
            let line = format!("{event}\n");
            let written = if arguments.json {
                io::stderr().write_all(line.as_bytes())
            } else {
                io::stdout().write_all(line.as_bytes())
            };
            if written.is_err() {
                command::exit(1, written);
            }
        });
    }
    solver
}

fn print(outcome: &Outcome, arguments: &Arguments, reporter: &Reporter) -> io::Result<()> {
    let out = &mut BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let model = outcome.model(arguments.notation).filter(|_| arguments.model);
    let proof = outcome.proof(arguments.notation).filter(|_| arguments.proof);
    if arguments.json || outcome.status() == Status::Error {
        let mut answer = outcome.answer();
        answer.evidence = model.map(|model| model.to_string()).or(proof.map(|proof| proof.to_string()));
        reporter.write(out, &answer)?;
        std::mem::forget(answer);
        return Ok(());
    }
    reporter.write(out, &Answer::bare(outcome.status(), outcome.stats()))?;
    if let Some(model) = model {
        reporter.write_block(out, "FiniteModel", &model)?;
    }
    if let Some(proof) = proof {
        reporter.write_block(out, "Refutation", &proof)?;
    }
    if arguments.core {
        for statement in outcome.core().unwrap_or_default() {
            let file = outcome.source(&statement.place).map_or("", |(name, _)| name);
            let words: Vec<&str> = statement.text.split_whitespace().collect();
            writeln!(out, "% core: {file}:{}: {}", statement.place.line, words.join(" "))?;
        }
    }
    out.flush()
}
