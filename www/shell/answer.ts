/** The right-hand side: progress, the verdict, and the tabs that the views fill. */

import { html, noChange, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import type { Stats } from "#wasm";
import { type Tab, tabs } from "../contract.ts";
import { diagnosticList } from "../editor/diagnostics.ts";
import { moveAmong } from "./keys.ts";
import { isRefusal, type Result, type Workbench } from "./workbench.ts";

const titles: Record<Tab, string> = { model: "Model", steps: "Steps", proof: "Proof" };

const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString("en")}\u00a0${noun}${amount === 1 ? "" : "s"}`;

function effort(seconds: number, stats: Stats): string {
  const time = seconds < 1 ? `${Math.max(Math.round(seconds * 1000), 1)} ms` : `${seconds.toFixed(1)} s`;
  const { decisions, propagations, conflicts } = stats;
  return [time, count(decisions, "decision"), count(propagations, "propagation"), count(conflicts, "conflict")].join(
    " · ",
  );
}

function verdict(bench: Workbench): unknown {
  const { result, solving } = bench;
  if (solving) return html`<p class="waiting late"><span class="spinner"></span>Solving…</p>`;
  if (bench.stopped) return html`<p class="waiting">Stopped before an answer was found.</p>`;
  if (!result?.answer) return html`<p class="waiting">Press Solve to look for a model or a proof.</p>`;
  return html`
    ${keyed(result, html`<nrcl-verdict .run=${result.run} .shell=${bench} .answer=${result.answer}></nrcl-verdict>`)}
    ${bench.outdated ? html`<p class="muted outdated"><strong>Outdated</strong> The problem has changed. Solve it again.</p>` : nothing}`;
}

/** Outside the live region, or a screen reader would read out every count. */
function particulars(bench: Workbench): unknown {
  const { result, solving } = bench;
  if (solving) {
    const seconds = (performance.now() - solving.since) / 1000;
    return html`<p class="muted effort late">${solving.stats ? effort(seconds, solving.stats) : "Starting"}</p>`;
  }
  // Once the text has changed, the editor's own list of faults is the one that holds.
  if (!result?.answer || bench.outdated) return nothing;
  const { answer, layout, run } = result;
  const refused = isRefusal(answer);
  const diagnostics = answer.diagnostics ?? [];
  return html`
    ${refused || run.seconds === undefined ? nothing : html`<p class="muted effort">${answer.checked ? "Checked independently · " : ""}${effort(run.seconds, answer.stats)}</p>`}
    ${diagnostics.length > 0 ? html`<div role=${refused ? "alert" : nothing}>${diagnosticList(diagnostics, layout, bench, () => void bench.solve())}</div>` : nothing}`;
}

function view(tab: Tab, bench: Workbench, { run, answer }: Result): TemplateResult {
  const active = tab === bench.tab;
  const { step, decisions } = bench.settings;
  // An edit forgets the place for Share's sake, but the outdated view stays where it is.
  const place = bench.outdated ? noChange : guard([step, decisions], () => ({ step, decisions }));
  if (tab === "steps") {
    return html`<nrcl-steps .run=${run} .shell=${bench} .answer=${answer} .active=${active} .place=${place}></nrcl-steps>`;
  }
  return tab === "model"
    ? html`<nrcl-model .run=${run} .shell=${bench} .answer=${answer} .active=${active}></nrcl-model>`
    : html`<nrcl-proof .run=${run} .shell=${bench} .answer=${answer} .active=${active}></nrcl-proof>`;
}

const promises: Record<Tab, string> = {
  model: "If the problem is satisfiable, its model is drawn here.",
  steps: "The search is replayed here, one rule at a time.",
  proof: "If the problem is unsatisfiable, its refutation is shown here.",
};

function panel(tab: Tab, bench: Workbench): TemplateResult {
  const { result } = bench;
  const ready = result?.answer && !isRefusal(result.answer) ? result : undefined;
  if (tab === bench.tab) ready?.opened.add(tab);
  const promise = bench.solving ? nothing : html`<p class="muted promise">${promises[tab]}</p>`;
  return html`
    <div role="tabpanel" id="${tab}-panel" aria-labelledby="${tab}-tab" tabindex="0" ?hidden=${tab !== bench.tab}>
      ${ready?.opened.has(tab) ? keyed(ready, view(tab, bench, ready)) : promise}
    </div>`;
}

function tabStrip(bench: Workbench): unknown {
  const shown = tabs.filter((tab) => bench.shows(tab));
  if (shown.length === 0) return nothing;
  const button = (tab: Tab): TemplateResult => html`
    <button role="tab" id="${tab}-tab" aria-controls="${tab}-panel" aria-selected=${tab === bench.tab}
      tabindex=${tab === bench.tab ? 0 : -1} @click=${() => bench.choose(tab)}>${titles[tab]}</button>`;
  return html`
    <div role="tablist" aria-label="Evidence" @keydown=${(event: KeyboardEvent) => moveAmong(event)?.click()}>
      ${shown.map(button)}
    </div>
    ${shown.map((tab) => panel(tab, bench))}`;
}

function exercise(bench: Workbench): unknown {
  const { result, settings } = bench;
  if (!result || !bench.exercise) return nothing;
  const task = guard([settings.exercise, settings.question, settings.solution], () => bench.exercise);
  return keyed(
    result,
    html`<nrcl-exercise .run=${result.run} .shell=${bench} .answer=${result.answer} .exercise=${task}></nrcl-exercise>`,
  );
}

export function answerPane(bench: Workbench): TemplateResult {
  const evidence = html`
    <div class="verdict">
      <div role="status">${verdict(bench)}</div>
      ${particulars(bench)}
    </div>
    ${tabStrip(bench)}`;
  return html`
    <section class="answer" aria-label="Answer" ?data-outdated=${bench.outdated}>
      ${exercise(bench)}
      ${bench.concealed ? nothing : evidence}
    </section>`;
}
