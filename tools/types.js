// The package's type declarations: those that Rust generated, and those of the few public TypeScript files.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, runPackage } from "./shell.js";
import { bindingFolder } from "./wasm.js";

export function writeTypes(folder) {
  const emitted = join(root, "target/web/types");
  const emit = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly"];
  runPackage("typescript/bin/tsc", [...emit, "--rootDir", "www", "--outDir", emitted]);
  for (const path of ["index", "playground", "element", "engine/options"]) {
    const declarations = readFileSync(join(emitted, `${path}.d.ts`), "utf8")
      .replace(/^import ".*\n/gm, "")
      .replaceAll('"#wasm"', '"./binding.js"')
      .replace(/"\.\/(?:\w+\/)?(\w+)\.ts"/g, '"./$1.js"');
    writeFileSync(join(folder, `${path.split("/").at(-1)}.d.ts`), declarations);
  }
  copyFileSync(join(bindingFolder, "nrcl.d.ts"), join(folder, "binding.d.ts"));
}
