/** The list of what is wrong, each with its place and its fixes. */

import { html, nothing, type TemplateResult } from "lit";
import type { Diagnostic, Fix, Place } from "#wasm";
import type { Layout, Range } from "../shell/boxes.ts";
import type { Workbench } from "../shell/workbench.ts";

/** Where a place lies in the boxes. One in an included file, or in the background, lies in neither. */
export function rangeOf(place: Place, layout: Layout): Range | undefined {
  return place.file ? undefined : layout.range(place);
}

/** Rust's messages are sentences without a capital, and quote the input in backticks. */
function withCode(message: string): unknown[] {
  const parts = (message.charAt(0).toUpperCase() + message.slice(1)).split(/`([^`]+)`/);
  return parts.map((part, index) => (index % 2 === 1 ? html`<code>${part}</code>` : part));
}

function placeLink(place: Place, layout: Layout, bench: Workbench): TemplateResult {
  const range = rangeOf(place, layout);
  if (!range) {
    const { file, line, column } = place;
    const elsewhere = bench.settings.background ? "In the background" : "In the domain";
    return html`<span class="place">${file ? `${file}, line ${line}, column ${column}` : elsewhere}</span>`;
  }
  const { line, column } = layout.position(range);
  const words = `${range.box === "domain" ? "Domain, line" : "Line"} ${line}, column ${column}`;
  return html`<button class="place" @click=${() => bench.seek(range)}>${words}</button>`;
}

/** `layout` is what the diagnostics were made for. Its fixes are offered only while the text is still that. */
export function diagnosticList(
  diagnostics: readonly Diagnostic[],
  layout: Layout,
  bench: Workbench,
  afterFix?: () => void,
): TemplateResult {
  const fixButton = (fix: Fix): unknown => {
    const fixed = layout.fixed(fix);
    if (!fixed || bench.readonly) return nothing;
    const apply = (): void => {
      bench.edit(fixed.boxes);
      bench.seek(fixed.cursor);
      afterFix?.();
    };
    return html`<button class="fix" ?disabled=${!layout.shows(bench.boxes)} @click=${apply}>${withCode(fix.title)}</button>`;
  };
  const item = (diagnostic: Diagnostic): TemplateResult => html`
    <li class=${diagnostic.severity}>
      ${placeLink(diagnostic.place, layout, bench)}
      <p>${withCode(diagnostic.message)}</p>
      ${diagnostic.help ? html`<p class="muted">${withCode(diagnostic.help)}</p>` : nothing}
      ${diagnostic.labels.map(({ message, place }) => html`<p class="muted">${placeLink(place, layout, bench)} ${withCode(message)}</p>`)}
      <div class="row">${diagnostic.fixes.map(fixButton)}</div>
    </li>`;
  return html`<ul class="diagnostics">${diagnostics.map(item)}</ul>`;
}
