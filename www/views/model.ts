import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import type { GroundAtom, Question } from "#wasm";
import { View } from "../contract.ts";
import "./export.ts";
import { drawFinding, findingStyles } from "./finding.ts";
import "./interpretation.ts";
import { typeset } from "./math.ts";
import { entry, spans } from "./parts.ts";
import { Query } from "./query.ts";
import { shared } from "./styles.ts";
import { hasModel } from "./verdict.ts";

/** The Model tab. */
@customElement("nrcl-model")
export class ModelView extends View {
  static override styles = [
    shared,
    findingStyles,
    css`
      .entry { flex: 1 1 260px; }
      [slot] > * { margin-top: 10px; }
      .replies > * { margin-top: 12px; }
      nrcl-interpretation { margin-top: 12px; }
    `,
  ];

  /** Which model shows. The solver's answer is number 0. */
  @state() private shown = 0;
  @state() private wanted = 0;
  @state() private question?: Question;
  /** The slot under the picture that was clicked. A typed question is answered under its box. */
  @state() private where?: string;

  private readonly another = new Query(
    this,
    "another",
    () => (this.wanted > this.shown ? this.wanted : undefined),
    (none, wanted) => {
      if (none === null) this.shown = wanted;
    },
  );
  private readonly finding = new Query(
    this,
    "ask",
    () => this.question && { model: this.shown, question: this.question },
    () => this.markSources(),
  );

  private markSources(): void {
    if (this.active) this.shell.mark(this.question ? spans(this.finding.value?.sources ?? []) : []);
  }

  override updated(changed: PropertyValues): void {
    if (changed.has("active") || changed.has("question")) this.markSources();
  }

  private ask(question?: Question, where?: string): void {
    this.question = question;
    this.where = where;
  }

  private show(number: number): void {
    this.wanted = number;
    this.shown = Math.min(this.shown, number);
  }

  override render(): TemplateResult {
    if (hasModel(this.answer) === false) {
      const what = this.answer?.status === "Theorem" ? "counterexample" : "model";
      return html`<p class="muted">There is no ${what}. The Proof tab shows why.</p>`;
    }
    if (!hasModel(this.answer)) {
      return html`<p class="muted">The search ended before it found a model. The Steps tab shows how it began.</p>`;
    }
    const { run, shell, shown, where } = this;
    const found = this.finding.value;
    const reply = html`${this.finding.trouble()} ${found && drawFinding(found, shell, (question) => this.ask(question, where))}`;
    const none = this.another.value;
    const searching = this.another.busy;
    const pick = ({ detail: atom }: CustomEvent<GroundAtom>): void => this.ask({ atom }, `predicate-${atom.predicate}`);
    return html`<div class="row">
        ${entry("Atom or formula", "Click a cell, or type a formula", "Evaluate", (text) => this.ask({ text }))}
        <button aria-disabled=${searching || !!none} @click=${() => this.show(shown + 1)}>Another model</button>
      </div>
      <div class="replies" aria-live="polite">
        ${shown ? html`<p class="muted">Model ${shown + 1}. <button class="link" @click=${() => this.show(shown - 1)}>Previous model</button></p>` : nothing}
        ${none ? html`<p class="note">${typeset(none)}</p>` : this.another.trouble()} ${where ? nothing : reply}
      </div>
      <nrcl-interpretation .run=${run} .shell=${shell} .scene=${{ model: shown }} @pick=${pick}>
        <div slot=${where ?? "none"} aria-live="polite">${where ? reply : nothing}</div>
        <nrcl-downloads name="model" .run=${run} .shell=${shell} .subject=${{ model: shown }}></nrcl-downloads>
      </nrcl-interpretation>`;
  }
}
