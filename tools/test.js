// `npm test`: every check and every test. `npm test -- STAGE...` runs only those stages.

import { copyFileSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "./build.js";
import { needChromium, needFirefox, needNodeModules, needRustLinters } from "./needs.js";
import { packageFolder } from "./server.js";
import { Failure, main, root, run, runPackage } from "./shell.js";
import { isFresh } from "./stamp.js";
import { bindingFolder } from "./wasm.js";

const stages = {
  lint() {
    needRustLinters();
    run("cargo", ["fmt", "--all", "--check"]);
    run("cargo", ["fmt", "--check", "--manifest-path=tests/fuzz/.crate/Cargo.toml"]);
    const strictly = ["--", "-D", "warnings"];
    run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", ...strictly]);
    run("cargo", ["clippy", "--locked", "--lib", "--tests", "--no-default-features", "--features=wasm", ...strictly]);
    runPackage("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings", "."]);
  },
  rust() {
    run("cargo", ["test", "--locked", "--features=wasm"]);
  },
  async pkg() {
    if (process.env.NRCL_DEV) await build({ quick: true });
    else if (!isFresh()) await build({ quick: false });
  },
  types() {
    mkdirSync(bindingFolder, { recursive: true });
    copyFileSync(join(packageFolder, "binding.d.ts"), join(bindingFolder, "nrcl.d.ts"));
    runPackage("typescript/bin/tsc", []);
  },
  node() {
    const files = readdirSync(join(root, "tests/node")).filter((name) => name.endsWith(".test.js"));
    run(process.execPath, ["--test", "--test-reporter=spec", ...files.map((name) => `tests/node/${name}`)]);
  },
  browser() {
    const browsers = { CHROMIUM: needChromium(), FIREFOX: needFirefox() };
    runPackage("@playwright/test/cli.js", ["test", "--config=tests/browser"], browsers);
  },
};

await main(async () => {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(stages);
  const unknown = chosen.find((name) => !Object.hasOwn(stages, name));
  if (unknown) throw new Failure(`There is no stage "${unknown}". The stages are: ${Object.keys(stages).join(", ")}.`);
  needNodeModules();
  for (const name of chosen) {
    console.log(`\n== ${name}`);
    const began = Date.now();
    await stages[name]();
    console.log(`== ${name} passed in ${Math.round((Date.now() - began) / 1000)} s`);
  }
});
