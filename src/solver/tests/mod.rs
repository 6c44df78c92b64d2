mod oracle;
mod random_runs;
