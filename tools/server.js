// A static file server on loopback, for `npm start` and the tests.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { root } from "./shell.js";

/** With NRCL_DEV set, the quick build of `npm run dev` stands in for pkg/. */
export const packageFolder = join(root, process.env.NRCL_DEV ? "target/web/pkg" : "pkg");

const types = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mjs": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** The file under `folder` for a URL's path. Hidden files and parent folders are never served. */
export function fileUnder(folder, path) {
  if (/[/\\]\./.test(path)) return undefined;
  return join(folder, path.endsWith("/") ? `${path}index.html` : path);
}

/** The project's own site. */
export function siteFile(path) {
  return path.startsWith("/pkg/") ? fileUnder(packageFolder, path.slice("/pkg".length)) : fileUnder(root, path);
}

/** Serves what `find` gives for each path: a file's name, or `{ body, headers }`. */
export function serve(find, { port = 0, headers = {} } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
      const found = await find(path);
      const body = found.body ?? (await readFile(found));
      const type = types[path.endsWith("/") ? ".html" : extname(path)] ?? "text/plain; charset=utf-8";
      response.writeHead(200, { "Content-Type": type, "Cache-Control": "no-cache", ...headers, ...found.headers });
      response.end(body);
    } catch {
      response.writeHead(404, headers).end("Not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const close = () => server.close().closeAllConnections();
      resolve({ url: `http://127.0.0.1:${server.address().port}/`, close });
    });
  });
}
