// Builds pkg/. With --quick it builds an unoptimised copy in target/web/pkg instead, for development.

import { createHash } from "node:crypto";
import { copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { needNodeModules } from "./needs.js";
import { notices } from "./notices.js";
import { main, root } from "./shell.js";
import { sourceHash } from "./stamp.js";
import { writeTypes } from "./types.js";
import { bindingFolder, buildWasm } from "./wasm.js";

const integrity = (file) => `sha256-${createHash("sha256").update(readFileSync(file)).digest("base64")}`;

/** Lit's templates are strings, which the minifier leaves alone. None depends on its indentation. */
const unindent = {
  name: "unindent",
  setup: (bundler) =>
    bundler.onLoad({ filter: /www.*\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(/^ +/gm, ""),
    })),
};

async function bundle(folder, quick) {
  const esbuild = await import("esbuild");
  const script = (entry, options) =>
    esbuild.build({
      absWorkingDir: root,
      entryPoints: [`www/${entry}.ts`],
      outdir: folder,
      bundle: true,
      minify: !quick,
      target: "es2022",
      charset: "ascii",
      legalComments: "none",
      alias: { "#wasm": join(bindingFolder, "nrcl.js") },
      loader: { ".nrcl": "text", ".woff2": "binary" },
      plugins: quick ? [] : [unindent],
      metafile: true,
      ...options,
    });
  const worker = await script("engine/worker", { format: "iife", write: false });
  const WASM_INTEGRITY = JSON.stringify(integrity(join(folder, "nrcl.wasm")));
  const define = { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text), WASM_INTEGRITY };
  await script("index", { format: "esm", define });
  const { metafile } = await script("playground", { format: "esm", define });
  writeFileSync(join(folder, "NOTICES.txt"), notices(Object.keys(metafile.inputs)));
  const SCRIPT_INTEGRITY = JSON.stringify(integrity(join(folder, "playground.js")));
  await script("offline", { format: "iife", define: { WASM_INTEGRITY, SCRIPT_INTEGRITY } });
}

export async function build({ quick }) {
  needNodeModules();
  const stamp = sourceHash();
  const module = buildWasm({ quick });
  // The package is put together elsewhere first, so that a failed build leaves the last good one.
  const folder = join(root, "target/web/unfinished");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  copyFileSync(module, join(folder, "nrcl.wasm"));
  await bundle(folder, quick);
  writeTypes(folder);
  writeFileSync(join(folder, "stamp"), `${stamp}\n`);
  const destination = join(root, quick ? "target/web/pkg" : "pkg");
  rmSync(destination, { recursive: true, force: true });
  cpSync(folder, destination, { recursive: true });
  const gzipped = (name) => Math.ceil(gzipSync(readFileSync(join(folder, name))).length / 1000);
  console.log(`Gzipped, the script is ${gzipped("playground.js")} KB and the module ${gzipped("nrcl.wasm")} KB.`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await main(() => build({ quick: process.argv.includes("--quick") }));
}
