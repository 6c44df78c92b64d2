import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import type { Axis, GroundAtom, Outline, Relation, Scene } from "#wasm";
import type { Run, Shell } from "../contract.ts";
import { plain, typeset } from "./math.ts";
import { pager, swatch } from "./parts.ts";
import { Query } from "./query.ts";
import "./relation.ts";
import { shared } from "./styles.ts";

/** The padding and border of a card. */
const FRAME = 30;

/**
 * All the predicates of a model, a guess or a trail. It fires `pick` with a chosen atom, and shows the slot named
 * after a predicate's number under that predicate. For a trail it draws pictures alone, and fires `point` too.
 */
@customElement("nrcl-interpretation")
export class Interpretation extends LitElement {
  static override styles = [
    shared,
    css`
      .pictures { display: flex; flex-wrap: wrap; gap: 10px; }
      .pictures .card { flex: 1 1 auto; }
      .domains { display: flex; flex-wrap: wrap; gap: 0 20px; overflow-wrap: anywhere; }
      .legend { gap: 2px 14px; }
    `,
  ];

  @property({ attribute: false }) run!: Run;
  @property({ attribute: false }) shell!: Shell;
  @property({ attribute: false }) scene!: Scene;
  /** The assignment of a trail whose cells are lit. */
  @property({ attribute: false }) lit?: number;
  @state() private from = 0;
  @state() private room = 0;

  private readonly outline = new Query(this, "outline", () => ({ scene: this.scene, from: this.from }));
  private readonly resizes = new ResizeObserver(() => {
    // A hidden tab has no width, and keeps the layout that it had.
    if (this.clientWidth > 0) this.room = this.clientWidth - FRAME;
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  private card(relation: Relation, axes: Axis[], scene: Scene): TemplateResult {
    const relay = ({ type, detail }: CustomEvent<GroundAtom | number>): boolean =>
      this.dispatchEvent(new CustomEvent(type, { detail }));
    const { run, shell, room } = this;
    return html`<div class="card" role="group" aria-label="Predicate ${plain(relation.name)}">${
      "run" in scene
        ? html`<nrcl-picture .run=${run} .shell=${shell} .scene=${this.scene} .relation=${relation} .axes=${axes} .room=${room}
            .lit=${this.lit} @point=${relay} @pick=${relay}></nrcl-picture>`
        : html`<nrcl-relation .run=${run} .shell=${shell} .scene=${scene} .relation=${relation} .axes=${axes} .room=${room}
            @pick=${relay}><slot name="predicate-${relation.predicate}"></slot></nrcl-relation>`
    }</div>`;
  }

  private draw({ domains, axes, relations }: Outline, scene: Scene): TemplateResult {
    const trail = "run" in scene;
    const turn = (from: number): void => {
      this.from = from;
    };
    // A picture's place and slice make sense for one shape only, and another model may have other elements.
    const key = ({ predicate, axes: own }: Relation): string => `${predicate} ${own.map((axis) => axes[axis]?.size)}`;
    return html`${trail ? nothing : html`<ul class="domains muted" aria-label="Elements">${domains.map((line) => html`<li>${typeset(line)}</li>`)}</ul>`}
      <div class=${trail ? "pictures" : "stack"}>${repeat(relations.items, key, (relation) => this.card(relation, axes, scene))}</div>
      ${pager(relations, "predicates", turn)}
      <div class="row">
        <p class="row legend muted">
          <span>${swatch("true")} true</span><span>${swatch("false")} false</span>
          <span>${swatch("undefined")} undefined${trail ? "" : ", so false by default"}</span>
        </p><span class="spacer"></span><slot></slot>
      </div>`;
  }

  override render(): TemplateResult {
    const { value, answered } = this.outline;
    return html`<div class="stack">${this.outline.trouble()} ${value && answered && this.room ? this.draw(value, answered.scene) : nothing}</div>`;
  }
}
