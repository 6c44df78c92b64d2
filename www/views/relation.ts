import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import type { Axis, GroundAtom, LiteralLine, Relation, Scene } from "#wasm";
import type { Run, Shell } from "../contract.ts";
import { typeset } from "./math.ts";
import { layOut } from "./matrix.ts";
import { hue, pager, swatch } from "./parts.ts";
import type { Picture } from "./picture.ts";
import "./picture.ts";
import { Query } from "./query.ts";
import { shared } from "./styles.ts";

/** The width that the literals need to stand beside the picture. */
const BESIDE = 290;

/** One predicate of a model: its picture, and beside it the constrained literals that the picture shows. */
@customElement("nrcl-relation")
export class RelationCard extends LitElement {
  static override styles = [
    shared,
    css`
      .both { display: flex; flex-wrap: wrap; gap: 0 18px; }
      nrcl-picture { flex: 1 1 100%; }
      .beside nrcl-picture { flex: 0 0 auto; min-width: 230px; max-width: 55%; }
      .literals { flex: 1 1 0; min-width: 0; margin-top: 10px; }
      .beside .literals { margin-top: 0; }
      .lines { margin-inline: -8px; }
      .beside .lines { margin-left: 0; }
      .lines > li { padding: 0; }
      .lines button.bare.bare {
        position: relative; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; width: 100%; padding: 4px 8px 4px 34px;
      }
      .lines .swatch { position: absolute; top: 6px; left: 8px; }
      .literal { min-width: 0; }
      .reading { flex: 1 1 70%; }
      .reading.short { flex: 1 1 auto; }
      .lines .tag { margin-left: auto; }
      .literal:has(+ :not(.short)) { flex-basis: 100%; }
      slot { display: block; flex: 1 1 100%; min-width: 0; }
      .beside slot { order: 1; }
      .reading .formula { color: inherit; }
    `,
  ];

  @property({ attribute: false }) run!: Run;
  @property({ attribute: false }) shell!: Shell;
  @property({ attribute: false }) scene!: Scene;
  @property({ attribute: false }) relation!: Relation;
  @property({ attribute: false }) axes: readonly Axis[] = [];
  @property({ attribute: false }) room = 320;
  @state() private lit?: number;
  @state() private from = 0;
  /** A literal that the page of the list must hold. */
  @state() private holding?: number;
  @query("nrcl-picture") private picture!: Picture;

  private readonly literals = new Query(
    this,
    "literals",
    () => ({ scene: this.scene, predicate: this.relation.predicate, from: this.from, holding: this.holding ?? null }),
    (page) => {
      this.from = page.from;
    },
  );

  private line({ index, positive, literal, ground, reading, atoms, sample }: LiteralLine): TemplateResult {
    const light = (lit?: number) => (): void => {
      this.lit = lit;
    };
    return html`<li class="${hue(index)} ${index === this.lit ? "lit" : ""}">
      <button class="bare" @pointerenter=${light(index)} @pointerleave=${light()} @focus=${light(index)} @blur=${light()}
        @click=${() => this.picture.show(sample)}>
        ${swatch(positive ? "true" : "false")} <span class="literal">${typeset(literal)}</span>
        <span class="reading muted ${ground ? "short" : ""}">${typeset(reading)}</span> <span class="tag">${atoms}</span>
      </button>
    </li>`;
  }

  override render(): TemplateResult {
    const page = this.literals.value;
    const [first, second] = this.relation.axes.map((axis) => this.axes[axis]);
    const across = second ?? first;
    const wanted = across ? layOut(second && first, across, this.room).width : 0;
    const beside =
      this.relation.axes.length <= 3 && Math.max(wanted, 230) <= Math.min(this.room - BESIDE, this.room * 0.55);
    const point = ({ detail }: CustomEvent<number | null>): void => {
      this.lit = detail ?? undefined;
      this.holding = this.lit;
    };
    const turn = (from: number): void => {
      this.from = from;
      this.holding = undefined;
    };
    const pick = ({ detail }: CustomEvent<GroundAtom>): boolean =>
      this.dispatchEvent(new CustomEvent("pick", { detail }));
    return html`<div class="both ${beside ? "beside" : ""}">
      <nrcl-picture .run=${this.run} .shell=${this.shell} .scene=${this.scene} .relation=${this.relation} .axes=${this.axes}
        .room=${this.room} .lit=${this.lit} @point=${point} @pick=${pick}></nrcl-picture>
      <slot></slot>
      <div class="literals">
        ${page?.total === 0 ? html`<p class="muted">No literal covers any of these atoms, so all are false.</p>` : nothing}
        ${page?.total ? html`<ul class="lines" aria-label="Constrained literals">${page.items.map((line) => this.line(line))}</ul>` : nothing}
        ${page && pager(page, "literals", turn)} ${this.literals.trouble()}
      </div>
    </div>`;
  }
}
