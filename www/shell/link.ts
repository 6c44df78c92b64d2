/** Links: `#v1=` and a packed setup. Rust packs and unpacks, and words the refusals of damaged links. */

import { ask } from "../engine/run.ts";
import { parseJson, readSetup, type Setup } from "./setup.ts";

/** Browsers take longer addresses, but mail programs and course systems cut them. */
const longestFragment = 32_000;

export const isLink = (hash: string): boolean => /^#v\d/.test(hash);

/** The fragment, with its `#`, or undefined if the problem is too long for a link. */
export async function fragmentFor(setup: Setup): Promise<string | undefined> {
  const fragment = await ask("packLink", JSON.stringify(setup));
  return fragment !== undefined && fragment.length <= longestFragment ? `#${fragment}` : undefined;
}

export async function setupFromFragment(hash: string): Promise<Setup> {
  const setup = readSetup(parseJson(await ask("unpackLink", hash.slice(1))));
  if (!setup) throw new Error("This link is damaged: it holds no problem. Ask for it again.");
  return setup;
}
