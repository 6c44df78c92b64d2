/** The HTML that a teacher pastes into a course page. */

import { attributesFromSetup } from "./attributes.ts";
import type { Setup } from "./setup.ts";

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** An ampersand between spaces begins no entity, and formulas read better with it left alone. */
const escaped = (text: string): string => text.replace(/[<>"]|&(?! )/g, (found) => entities[found] ?? found);

const attribute = ([name, value]: [string, string]): string => (value ? ` ${name}="${escaped(value)}"` : ` ${name}`);

export function iframeSnippet(address: string, { name }: Setup): string {
  const attributes: [string, string][] = [
    ["src", address],
    ["title", name ? `NRCL playground: ${name}` : "NRCL playground"],
    ["width", "100%"],
    ["height", "640"],
    ["style", "border: 0"],
    ["loading", "lazy"],
    ["allow", "clipboard-write"],
  ];
  return `<iframe${attributes.map(attribute).join("")}></iframe>`;
}

export function elementSnippet(script: string, setup: Setup): string {
  return [
    `<script type="module"${attribute(["src", script])}></script>`,
    `<nrcl-playground autorun${attributesFromSetup(setup).map(attribute).join("")}>`,
    escaped(setup.text.trimEnd()),
    "</nrcl-playground>",
  ].join("\n");
}
