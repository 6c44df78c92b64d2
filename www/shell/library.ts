/** Above the editor of the full playground: examples, drafts, and opening, saving and exporting files. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Request } from "../contract.ts";
import { PooledRun } from "../engine/run.ts";
import { examples } from "../examples/index.ts";
import type { Draft } from "./drafts.ts";
import { download, extensions, fileName, sortFiles } from "./files.ts";
import type { Page } from "./page.ts";
import type { Workbench } from "./workbench.ts";

type Export = Request<"exportProblem">;

const exports: [Export, title: string, extension: string][] = [
  ["tptp", "TPTP", "p"],
  ["smtlib", "SMT-LIB", "smt2"],
  ["latex", "LaTeX", "tex"],
];

export async function openFiles(files: readonly File[], bench: Workbench, page: Page | undefined): Promise<void> {
  const { problem, included } = await sortFiles(files, bench.boxes.clauses);
  if (!problem) {
    bench.configure({ files: { ...bench.settings.files, ...included } });
  } else if (page) {
    return page.open({ setup: { ...problem, files: Object.keys(included).length > 0 ? included : undefined } });
  } else {
    bench.load({ ...bench.settings, ...problem, files: included });
  }
  await bench.solve();
}

/** It needs no solver, so that a text can be saved whatever else has failed. */
export async function save(bench: Workbench): Promise<void> {
  const layout = await bench.layout().catch(() => undefined);
  download(fileName(bench.settings.name, extensions[layout?.format ?? "nrcl"]), bench.text, "text/plain");
}

async function exportAs(target: Export, extension: string, bench: Workbench): Promise<void> {
  const run = new PooledRun(bench.job(await bench.layout()));
  try {
    download(fileName(bench.settings.name, extension), await run.call("exportProblem", target), "text/plain");
  } finally {
    run.close();
  }
}

function draftTitle({ boxes, savedAt }: Draft): string {
  const line = /^\s*([^%#\s].{0,31})/m.exec(boxes.clauses.slice(0, 5000))?.[1] ?? "(empty)";
  return `${new Date(savedAt).toLocaleString(undefined, { dateStyle: "short", timeStyle: "short" })} · ${line}`;
}

function menu(page: Page): TemplateResult {
  const { drafts } = page;
  const choose = ({ target }: Event): void => {
    const { value } = target as HTMLSelectElement;
    const example = examples.find(({ id }) => id === value);
    const draft = drafts.find(({ key }) => key === value);
    if (example) page.openExample(example);
    else page.open(draft ? { ...draft, key: undefined } : { setup: { text: "" } });
  };
  const chosen = page.example?.id ?? "";
  const option = (value: string | undefined, title: string): TemplateResult =>
    html`<option value=${value ?? ""} .selected=${live(value === chosen)}>${title}</option>`;
  const group = (name: string): TemplateResult => html`
    <optgroup label=${name}>${examples.filter(({ group }) => group === name).map(({ id, title }) => option(id, title))}</optgroup>`;
  return html`
    <select aria-label="Examples" @change=${choose}>
      <option value="" disabled .selected=${live(chosen === "")}>Examples…</option>
      ${[...new Set(examples.map(({ group }) => group))].map(group)}
      <optgroup label="Your own">
        ${option("empty", "An empty problem")}
        ${drafts.map((draft) => option(draft.key, draftTitle(draft)))}
      </optgroup>
    </select>`;
}

export function library(bench: Workbench, page: Page): TemplateResult {
  const pick = ({ target }: Event): void => ((target as Element).nextElementSibling as HTMLElement).click();
  const picked = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    openFiles([...(input.files ?? [])], bench, page).catch(bench.fail);
    input.value = "";
  };
  const exportButton = ([target, title, extension]: (typeof exports)[number]): TemplateResult => html`
    <button class="quiet" popovertarget="exports" popovertargetaction="hide"
      @click=${() => exportAs(target, extension, bench).catch(bench.fail)}>${title}</button>`;
  const place = ({ target }: Event): void => {
    const { bottom, right } = (target as Element).getBoundingClientRect();
    const { style } = (target as Element).nextElementSibling as HTMLElement;
    [style.top, style.left] = [`${bottom + scrollY + 4}px`, `${right}px`];
  };
  return html`
    <div class="row library">
      ${menu(page)}
      <button class="quiet" title="Open files, or drop them on the page" @click=${pick}>Open</button>
      <input type="file" multiple hidden @change=${picked}>
      <button class="quiet" @click=${() => save(bench)}>Save</button>
      <button class="quiet drawer" popovertarget="exports" @click=${place}>Export</button>
      <div id="exports" class="menu" popover>${exports.map(exportButton)}</div>
    </div>`;
}

export function includedFiles(bench: Workbench): unknown {
  const names = Object.keys(bench.settings.files ?? {});
  if (names.length === 0) return nothing;
  const remove = html`<button class="quiet" @click=${() => bench.configure({ files: undefined })}>Remove</button>`;
  return html`<p class="row muted">Files to include: ${names.join(", ")} ${bench.readonly ? nothing : remove}</p>`;
}
