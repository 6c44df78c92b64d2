/** The list of what is wrong, each with its place and its fixes. */

import { html, nothing, type TemplateResult } from "lit";
import type { Diagnostic, Fix } from "#wasm";
import type { Layout, Range } from "../shell/boxes.ts";
import type { Workbench } from "../shell/workbench.ts";

/** Where a diagnostic lies in the boxes. One in an included file, or in the background, lies in neither. */
export function rangeOf(diagnostic: Diagnostic, layout: Layout): Range | undefined {
  return diagnostic.place.file ? undefined : layout.range(diagnostic.place);
}

function place(diagnostic: Diagnostic, layout: Layout, bench: Workbench): TemplateResult {
  const range = rangeOf(diagnostic, layout);
  if (!range) {
    const { file, line, column } = diagnostic.place;
    const elsewhere = bench.settings.background ? "In the background" : "In the domain";
    return html`<span class="place">${file ? `${file}, line ${line}, column ${column}` : elsewhere}</span>`;
  }
  const { line, column } = layout.position(range);
  const words = `${range.box === "domain" ? "Upper box, line" : "Line"} ${line}, column ${column}`;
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
    return html`<button class="fix" ?disabled=${!layout.shows(bench.boxes)} @click=${apply}>${fix.title}</button>`;
  };
  const item = (diagnostic: Diagnostic): TemplateResult => html`
    <li class="note ${diagnostic.severity === "warning" ? "warn" : "bad"}">
      ${place(diagnostic, layout, bench)}
      <p>${diagnostic.message}</p>
      ${diagnostic.help ? html`<p class="muted">${diagnostic.help}</p>` : nothing}
      <div class="row">${diagnostic.fixes.map(fixButton)}</div>
    </li>`;
  return html`<ul class="diagnostics">${diagnostics.map(item)}</ul>`;
}
