/** Draws the answer to a question about a model: a value, and the reasons for it. */

import { css, html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Because, Finding, Question } from "#wasm";
import type { Shell } from "../contract.ts";
import { typeset } from "./math.ts";
import { cite } from "./parts.ts";

export const findingStyles = css`
  .finding { position: relative; }
  .finding > p { padding-right: 24px; }
  .finding > .close { position: absolute; top: 6px; right: 4px; }
  .reasons { margin-top: 6px; }
  .reasons li {
    padding: 2px 0 2px calc(var(--depth) * 14px);
    background: repeating-linear-gradient(90deg, transparent 0 3px, var(--line) 3px 4px, transparent 4px 14px) no-repeat;
    background-size: calc(var(--depth) * 14px) 100%;
  }
  .reasons .muted { display: inline-block; margin-left: 4px; }
`;

export function drawFinding(finding: Finding, shell: Shell, ask: (question?: Question) => void): TemplateResult {
  const because = ({ depth, literal, how, sources, further }: Because): TemplateResult => html`
    <li style=${styleMap({ "--depth": depth })}>${typeset(literal)}
      <span class="muted">${typeset(how)} ${sources.map((source, i) => html`${i ? ", " : ""}${cite(source, shell)}`)}
        ${further ? html` · <button class="link" @click=${() => ask({ atom: further })}>go on from here</button>` : nothing}
      </span>
    </li>`;
  return html`<div class="note finding ${finding.understood ? "" : "bad"}">
    <p>${typeset(finding.sentence)}</p>
    ${finding.reasons.length ? html`<ol class="reasons" aria-label="Reasons">${finding.reasons.map(because)}</ol>` : nothing}
    <button class="quiet small close" aria-label="Close the explanation" @click=${() => ask()}>✕</button>
  </div>`;
}
