// Solves a file with the WebAssembly build, through the JavaScript API: wasm.js FILE SECONDS

import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { solve } from "../pkg/index.js";

const [file, seconds] = process.argv.slice(2);
const files = {};

/** Reads a file, and adds what it includes to `files`. */
function load(path) {
  const text = readFileSync(path, "utf8");
  for (const [, name] of text.matchAll(/^include\('([^']+)'/gm)) {
    const found = [dirname(path), process.env.TPTP ?? "."].map((folder) => join(folder, name)).find(existsSync);
    if (found) files[name] ??= load(found);
  }
  return text;
}

const text = load(file);
// The first call starts the worker and compiles the module.
await solve("p");
const start = performance.now();
const { status } = await solve(text, { name: basename(file), files, timeLimit: Number(seconds), memoryLimit: 2048 });
console.log(`% SZS status ${status}\n% solving took ${((performance.now() - start) / 1000).toFixed(6)} s`);
