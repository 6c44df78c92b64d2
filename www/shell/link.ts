/** Links: `#v1=` and a packed setup. Rust unpacks, and words the refusals of damaged links. */

import { ask } from "../engine/run.ts";
import { parseJson, readSetup, type Setup } from "./setup.ts";

/** Browsers take longer addresses, but mail programs and course systems cut them. */
const longestFragment = 32_000;
/** Well within what unpacking accepts. */
const mostJsonBytes = 2_000_000;

export const isLink = (hash: string): boolean => /^#v\d/.test(hash);

/** The fragment, with its `#`, or undefined if the problem is too long for a link. */
export async function fragmentFor(setup: Setup): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(setup)]);
  if (json.size > mostJsonBytes) return undefined;
  const deflated = json.stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  if (bytes.length * 4 > longestFragment * 3) return undefined;
  const base64 = btoa(String.fromCharCode(...bytes));
  return `#v1=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function setupFromFragment(hash: string): Promise<Setup> {
  const setup = readSetup(parseJson(await ask("unpackLink", hash.slice(1))));
  if (!setup) throw new Error("This link is damaged: it holds no problem. Ask for it again.");
  return setup;
}
