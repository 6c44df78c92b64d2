import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Candidate, RunPosition } from "#wasm";
import type { Run } from "../contract.ts";
import { typeset } from "./math.ts";
import { entry } from "./parts.ts";
import { Query } from "./query.ts";
import { shared } from "./styles.ts";

/** The student's move at a Decide. It fires `decide` with the text of a legal literal, or "" for the solver's choice. */
@customElement("nrcl-hand")
export class Hand extends LitElement {
  static override styles = [
    shared,
    css`
      .card { border-color: var(--accent); gap: 10px; }
      .candidates { gap: 6px; }
      .candidates button { text-align: start; }
    `,
  ];

  @property({ attribute: false }) run!: Run;
  @property({ attribute: false }) position!: RunPosition;
  @property({ attribute: false }) candidates: readonly Candidate[] = [];
  @state() private literal?: string;

  private readonly objection = new Query(
    this,
    "propose",
    () => (this.literal === undefined ? undefined : { position: this.position, literal: this.literal }),
    (objection, { literal }) => objection ?? this.decide(literal),
  );

  private decide(detail: string): void {
    this.literal = undefined;
    this.dispatchEvent(new CustomEvent("decide", { detail }));
  }

  override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get("position");
    if (before && before.step !== this.position.step) this.literal = undefined;
  }

  override render(): TemplateResult {
    const propose = (literal: string): void => {
      this.literal = literal;
    };
    const candidate = ({ literal, text, taken }: Candidate): TemplateResult =>
      html`<button aria-pressed=${taken ? "true" : nothing} @click=${() => propose(text)}>${typeset(literal)}</button>`;
    const objection = this.objection.value;
    return html`<div class="card stack" role="group" aria-label="Your decision">
      <p><strong>Your move.</strong> Nothing more is forced, so pick a literal to assume, or type your own.
        ${this.candidates.some(({ taken }) => taken) ? "Step takes the marked one." : nothing}</p>
      <div class="row candidates">
        ${this.candidates.map(candidate)} <button class="quiet" @click=${() => this.decide("")}>Let the solver choose</button>
      </div>
      ${entry("Constrained literal", "A literal and its constraint, as in  P(x, y); x != a", "Decide", propose)}
      ${objection ? html`<p class="note bad" role="alert">${typeset(objection)}</p>` : nothing}
      ${this.objection.error ? this.objection.trouble() : nothing}
    </div>`;
  }
}
