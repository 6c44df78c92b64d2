/** The Domain and Clauses boxes. After each pause in typing, Rust is asked what the text means. */

import { html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Analysis } from "#wasm";
import { ask } from "../engine/run.ts";
import { type BoxName, boxNames, type Layout, type Range } from "../shell/boxes.ts";
import { moveAmong } from "../shell/keys.ts";
import type { Notice, Workbench } from "../shell/workbench.ts";
import { base } from "../styles/base.ts";
import { diagnosticStyles, editorStyles } from "../styles/editor.ts";
import { Box, type Paint } from "./box.ts";
import { diagnosticList, rangeOf } from "./diagnostics.ts";
import { symbols, typingHelp } from "./symbols.ts";

const labels = { domain: "Domain", clauses: "Clauses" };
const typingPauseMs = 150;
/** Errors wait longer than colours, since a line that is being typed is not wrong yet. */
const errorPauseMs = 500;
/** Painting a longer text would hold up the page. Solve still reports its errors. */
const longestAnalysed = 150_000;

export class Editor extends LitElement {
  static override styles = [base, editorStyles, diagnosticStyles];

  @property({ attribute: false }) bench!: Workbench;
  /** Until it has been seen, an editor asks for nothing, so that no solver is loaded for it. */
  @property({ type: Boolean }) awake = false;

  @state() private layout?: Layout;
  @state() private faults?: { layout: Layout; diagnostics: Analysis["diagnostics"] };
  #analysis?: Analysis;
  #boxes?: Record<BoxName, Box>;
  #focused: BoxName = "clauses";
  #shown: { loads?: number; marks?: readonly Range[]; analysed?: unknown[] } = {};
  #pending?: AbortController;
  #unlisten?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#unlisten = this.bench.listen((notice) => this.#notice(notice));
    this.requestUpdate();
  }

  /** CodeMirror listens to the window, and would keep a removed editor alive. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unlisten?.();
    this.#pending?.abort();
    for (const name of boxNames) this.#boxes?.[name].destroy();
    this.#boxes = undefined;
    this.#shown = {};
  }

  #notice(notice: Notice): void {
    if (this.#boxes) this.#follow(this.#boxes);
    if (notice.kind === "sought") this.#boxes?.[notice.range.box].show(notice.range.from, notice.range.to);
    this.requestUpdate();
  }

  override updated(): void {
    if (!this.isConnected) return;
    this.#boxes ??= { domain: this.#makeBox("domain"), clauses: this.#makeBox("clauses") };
    this.#follow(this.#boxes);
  }

  #makeBox(name: BoxName): Box {
    const box = new Box({
      label: labels[name],
      parent: this.renderRoot.querySelector(`.box.${name}`) as Element,
      numbered: name === "clauses",
      extra: typingHelp(() => this.#analysis),
      onEdit: () => this.bench.edit({ ...this.bench.boxes, [name]: box.text }),
    });
    return box;
  }

  /** Brings the boxes in line with the workbench. */
  #follow(boxes: Record<BoxName, Box>): void {
    const { bench } = this;
    const isNew = this.#shown.loads !== bench.loads;
    const marksChanged = this.#shown.marks !== bench.marks;
    const inputs = [bench.boxes, bench.settings.files, bench.settings.background, this.awake];
    const unanalysed = inputs.some((input, index) => input !== this.#shown.analysed?.[index]);
    this.#shown = { loads: bench.loads, marks: bench.marks, analysed: inputs };
    if (isNew) this.faults = this.layout = undefined;
    for (const name of boxNames) {
      boxes[name].readonly = bench.readonly;
      if (isNew) boxes[name].reset(bench.boxes[name]);
      else boxes[name].changeTo(bench.boxes[name]);
    }
    if (marksChanged)
      this.#paint(
        "marks",
        bench.marks.map((range) => ({ ...range, class: "marked" })),
      );
    if (unanalysed && this.awake) this.#analyse(isNew || !this.layout).catch(bench.fail);
  }

  #paint(layer: "tokens" | "faults" | "marks", paints: (Paint & Range)[]): void {
    for (const name of boxNames)
      this.#boxes?.[name].paint(
        layer,
        paints.filter(({ box }) => box === name),
      );
  }

  async #analyse(atOnce: boolean): Promise<void> {
    this.#pending?.abort();
    this.#pending = new AbortController();
    const { signal } = this.#pending;
    const pause = async (milliseconds: number): Promise<void> => {
      if (!atOnce) await new Promise((resolve) => setTimeout(resolve, milliseconds));
      signal.throwIfAborted();
    };
    await pause(typingPauseMs);
    const layout = await this.bench.layout(signal);
    const tooLong = layout.text.length > longestAnalysed;
    const analysis = tooLong ? undefined : await ask("analyse", this.bench.job(layout), signal);
    signal.throwIfAborted();
    [this.layout, this.#analysis] = [layout, analysis];
    const tokens = (analysis?.tokens ?? []).flatMap(([start, end, name]) => {
      const range = layout.range({ start, end });
      return range ? { ...range, class: name } : [];
    });
    this.#paint("tokens", tokens);
    const diagnostics = analysis?.diagnostics ?? [];
    if (diagnostics.length > 0) await pause(errorPauseMs);
    this.faults = { layout, diagnostics };
    this.#underline(diagnostics, layout);
  }

  #underline(diagnostics: Analysis["diagnostics"], layout: Layout): void {
    const underlines = diagnostics.flatMap((diagnostic) => {
      const range = rangeOf(diagnostic.place, layout);
      if (!range) return [];
      // Something missing has no width, so the character before it takes the line.
      const before = layout.boxes[range.box].slice(0, range.from).trimEnd().length - 1;
      const widened =
        range.from < range.to ? range : { ...range, from: Math.max(before, 0), to: Math.max(before, 0) + 1 };
      return { ...widened, class: `fault ${diagnostic.severity}`, title: diagnostic.message };
    });
    this.#paint("faults", underlines);
  }

  #symbolBar(): unknown {
    if (this.bench.readonly || (this.layout?.format ?? "nrcl") !== "nrcl") return nothing;
    const button = ([sign, name, [word]]: (typeof symbols)[number], index: number): TemplateResult => html`
      <button class="quiet" aria-label="Insert ${sign}, ${name}" title="${name}: type \\${word}"
        tabindex=${index === 0 ? 0 : -1} @click=${() => this.#boxes?.[this.#focused].insert(sign)}>${sign}</button>`;
    return html`<div class="symbols" role="toolbar" aria-label="Symbols" @keydown=${moveAmong}>${symbols.map(button)}</div>`;
  }

  #field(name: BoxName, aside: unknown, hint: string): TemplateResult {
    const { bench } = this;
    const text = bench.boxes[name];
    const hidden =
      !bench.shows(name) || (!text && (bench.readonly || (name === "domain" && !!bench.settings.background)));
    return html`
      <div class="field ${name}" ?hidden=${hidden}>
        <div class="heading"><span class="label">${labels[name]}</span>${aside}</div>
        <div class="box ${name}" data-hint=${text ? nothing : hint} ?data-readonly=${bench.readonly}
          ?data-unused=${name === "domain" && !!this.layout?.domainNote}
          @focusin=${() => {
            this.#focused = name;
          }}></div>
      </div>`;
  }

  override render(): TemplateResult {
    const { bench, faults } = this;
    const note = html`<span class="muted">${this.layout?.domainNote}</span>`;
    // The answer to a Solve lists the same faults.
    const listed = faults?.diagnostics.length && !(bench.result?.answer && !bench.outdated);
    return html`
      ${this.#field("domain", note, "a, b, c   (or leave it empty)")}
      ${this.#field("clauses", this.#symbolBar(), "Formulas or clauses, one a line. TPTP, SMT-LIB and DIMACS work too.")}
      <div class="faults" aria-live="polite" ?hidden=${!listed}>
        ${listed ? diagnosticList(faults.diagnostics, faults.layout, bench) : nothing}
      </div>`;
  }
}
