// Running other programs from the project's root.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** A failure that its message explains in full, so that no stack trace is shown. */
export class Failure extends Error {}

/** Runs a command with its output shown, and throws if it fails. */
export function run(command, args, env = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: "inherit",
    env: { ...process.env, ...env },
    shell: process.platform === "win32" && command === "npm",
  });
  if (status !== 0) throw new Failure(`Failed: ${command} ${args.join(" ")}${error ? ` (${error.message})` : ""}`);
}

/** What a command prints, or undefined if it is missing or fails. */
export function output(command, args) {
  const { status, stdout } = spawnSync(command, args, {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 1 << 26,
    timeout: 300_000,
  });
  return status === 0 ? stdout.trim() : undefined;
}

/** Runs a Node script that an npm package brings. */
export function runPackage(script, args, env) {
  run(process.execPath, [join(root, "node_modules", script), ...args], env);
}

/** The full path of the first of these programs that is on PATH. */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Runs a script's body, and turns a `Failure` into its message and exit status 1. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
