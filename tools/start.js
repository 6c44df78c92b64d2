// `npm start`: serves the playground. It needs nothing but Node unless the sources have changed.

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "./build.js";
import { packageFolder, serve, siteFile } from "./server.js";
import { Failure, main } from "./shell.js";
import { isFresh } from "./stamp.js";

async function refresh() {
  console.log("The sources have changed since pkg/ was built. Building it again.");
  try {
    await build({ quick: false });
  } catch (error) {
    if (!(error instanceof Failure && existsSync(join(packageFolder, "stamp")))) throw error;
    console.error(`\n${error.message}\nServing pkg/ as it is, without the changes.`);
  }
}

function listen(port) {
  // As on GitHub Pages, other sites may load the built files. The rest of a checkout is not theirs to read.
  const find = async (path) =>
    path.startsWith("/pkg/")
      ? { body: await readFile(siteFile(path)), headers: { "Access-Control-Allow-Origin": "*" } }
      : siteFile(path);
  return serve(find, { port });
}

await main(async () => {
  if (!process.env.NRCL_DEV && !isFresh()) await refresh();
  const { PORT } = process.env;
  const { url } = await listen(Number(PORT ?? 8080)).catch((error) => {
    if (PORT) throw new Failure(`Cannot listen on port ${PORT}: ${error.message}`);
    return listen(0);
  });
  console.log(`The playground is at ${url}`);
});
