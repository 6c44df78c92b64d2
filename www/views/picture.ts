import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Axis, Grid, GridRequest, GroundAtom, Relation, Scene } from "#wasm";
import type { Run, Shell } from "../contract.ts";
import { drawDigraph, MOST_NODES } from "./digraph.ts";
import { svgButton } from "./export.ts";
import { count, plain, typeset } from "./math.ts";
import { type Cell, drawMatrix, type Layout, layOut, PITCH, type Pointer } from "./matrix.ts";
import { pager, toggle } from "./parts.ts";
import { Query } from "./query.ts";
import { drawSlice, type Slice } from "./slice.ts";
import { shared } from "./styles.ts";

/** Browsers cap the size of an element, so a very long axis scrolls faster than a cell per cell. */
const LONGEST_SCROLL = 4_000_000;
const SCROLLBAR = 14;

const clamp = (n: number, least: number, most: number): number => Math.max(least, Math.min(n, most));

/**
 * One predicate as a row, a matrix or a graph. It asks for the visible cells only. It fires `point` with the index of
 * the literal under the pointer or cursor, and `pick` with the atom that was chosen.
 */
@customElement("nrcl-picture")
export class Picture extends LitElement {
  static override styles = [
    shared,
    css`
      header { margin-bottom: 6px; gap: 4px 8px; }
      h3 { font-size: 15px; }
      .window { overflow: auto; scrollbar-width: thin; border-radius: 4px; outline-offset: 3px; max-width: 100%; }
      .window svg { position: sticky; top: 0; left: 0; display: block; }
      .cell { cursor: pointer; }
      .dim { opacity: 0.45; }
      .propositions .constant { fill: var(--ink); }
      .arrow.lit path { stroke-width: 2.5px; }
      .cursor { fill: none; stroke: var(--ink); stroke-width: 2px; }
      .window:not(:focus) .cursor { display: none; }
      .digraph { display: block; max-width: 100%; height: auto; }
      .node { fill: var(--wash); stroke: var(--edge); }
      .arrow path { fill: none; stroke: var(--hue); stroke-width: 1.5px; }
      .arrow .head { fill: var(--hue); stroke: none; }
      .arrow path.aim { stroke: none; stroke-width: 9px; pointer-events: stroke; }
      .arrow.undefined.undefined { --hue: var(--line); stroke-dasharray: 2 3; }
      .slice { margin-bottom: 8px; gap: 4px; }
      .slice select { field-sizing: content; }
      .slice input { width: 7em; }
    `,
  ];

  @property({ attribute: false }) run!: Run;
  @property({ attribute: false }) shell!: Shell;
  @property({ attribute: false }) scene!: Scene;
  @property({ attribute: false }) relation!: Relation;
  @property({ attribute: false }) axes: readonly Axis[] = [];
  @property({ attribute: false }) lit?: number;
  /** The width that it may take. */
  @property({ attribute: false }) room = 320;

  @state() private form: "Matrix" | "Graph" = "Matrix";
  @state() private slice: Slice = { across: 0, args: [] };
  /** The first visible row and column. */
  @state() private corner = { row: 0, column: 0 };
  @state() private cursor = { row: 0, column: 0 };

  private readonly grid = new Query(this, "grid", () => this.request());

  private axis(position?: number): Axis | undefined {
    return position === undefined ? undefined : this.axes[this.relation.axes[position] ?? -1];
  }

  private get size(): { rows: number; columns: number } {
    return { rows: this.axis(this.slice.down)?.size ?? 1, columns: this.axis(this.slice.across)?.size ?? 1 };
  }

  private get layout(): Layout | undefined {
    const across = this.axis(this.slice.across);
    return across && layOut(this.axis(this.slice.down), across, this.room - SCROLLBAR);
  }

  private request(): GridRequest | undefined {
    const { layout, slice, corner, size } = this;
    if (!layout) return undefined;
    const graph = this.form === "Graph";
    const [rows, columns] = graph ? [MOST_NODES, MOST_NODES] : [layout.rows, layout.columns];
    const start = (from: number, all: number, seen: number): number => clamp(from, 0, all - seen);
    return {
      scene: this.scene,
      through: { predicate: this.relation.predicate, args: [...slice.args] },
      down:
        slice.down === undefined
          ? null
          : { position: slice.down, from: start(corner.row, size.rows, rows), count: rows },
      across: { position: slice.across, from: start(corner.column, size.columns, columns), count: columns },
    };
  }

  override willUpdate(): void {
    if (this.hasUpdated) return;
    const args = this.relation.sample;
    this.slice = args.length > 1 ? { down: 0, across: 1, args } : { across: 0, args };
  }

  /** Brings an atom into sight. */
  show(args: readonly number[]): void {
    this.slice = { ...this.slice, args };
    if (this.form === "Matrix") this.goTo(args[this.slice.down ?? -1] ?? 0, args[this.slice.across] ?? 0);
  }

  private goTo(toRow: number, toColumn: number): void {
    const { layout, size, corner } = this;
    if (!layout) return;
    const [row, column] = [clamp(toRow, 0, size.rows - 1), clamp(toColumn, 0, size.columns - 1)];
    this.cursor = { row, column };
    this.corner = {
      row: clamp(corner.row, row - layout.rows + 1, row),
      column: clamp(corner.column, column - layout.columns + 1, column),
    };
    const step = this.scrollSteps(layout);
    this.renderRoot.querySelector(".window")?.scrollTo(this.corner.column * step.column, this.corner.row * step.row);
  }

  /** How many pixels of scrolling move the window by one cell. */
  private scrollSteps(layout: Layout): { row: number; column: number } {
    const { rows, columns } = this.size;
    return { row: Math.min(PITCH, LONGEST_SCROLL / rows), column: Math.min(layout.pitch, LONGEST_SCROLL / columns) };
  }

  private cells(grid: Grid, { down, across }: GridRequest): Cell[][] {
    const name = plain(this.relation.name);
    return (down ? grid.rows : [""]).map((rowName, i) =>
      grid.columns.map((columnName, j): Cell => {
        const code = grid.cells[i * grid.columns.length + j] ?? 0;
        const value = code === 0 ? "undefined" : code > 0 ? "true" : "false";
        const args = grid.through.map((arg, k) =>
          k === across.position ? columnName : k === down?.position ? rowName : arg,
        );
        const atom = this.relation.predicate === null ? columnName : `${name}(${args.join(", ")})`;
        const label = `${atom} is ${value === "undefined" && !("run" in this.scene) ? "false by default" : value}`;
        return {
          row: (down?.from ?? 0) + i,
          column: across.from + j,
          value,
          label,
          literal: code ? Math.abs(code) - 1 : undefined,
        };
      }),
    );
  }

  private get pointer(): Pointer {
    return {
      lit: this.lit,
      point: (cell) => this.dispatchEvent(new CustomEvent("point", { detail: cell?.literal })),
      pick: ({ row, column }) => {
        const { down, across, args } = this.slice;
        this.cursor = { row, column };
        const detail: GroundAtom = {
          predicate: this.relation.predicate,
          args: args.map((arg, k) => (k === across ? column : k === down ? row : arg)),
        };
        this.dispatchEvent(new CustomEvent("pick", { detail }));
      },
    };
  }

  private press(event: KeyboardEvent, layout: Layout, cells: Cell[]): void {
    const { row, column } = this.cursor;
    const far = event.ctrlKey ? Number.POSITIVE_INFINITY : 0;
    const moves: Record<string, [number, number]> = {
      ArrowUp: [row - 1, column],
      ArrowDown: [row + 1, column],
      ArrowLeft: [row, column - 1],
      ArrowRight: [row, column + 1],
      PageUp: [row - layout.rows, column],
      PageDown: [row + layout.rows, column],
      Home: [row - far, 0],
      End: [row + far, Number.POSITIVE_INFINITY],
    };
    const move = moves[event.key];
    if (move) {
      this.goTo(...move);
      this.pointer.point(cells.find((cell) => cell.row === this.cursor.row && cell.column === this.cursor.column));
    } else if (event.key === "Enter" || event.key === " ") {
      this.pointer.pick(this.cursor);
    } else {
      return;
    }
    event.preventDefault();
    // A slide deck around the element would turn its page on these keys.
    event.stopPropagation();
  }

  private matrix(grid: Grid, cells: Cell[][], layout: Layout): TemplateResult {
    const { rows, columns } = this.size;
    const step = this.scrollSteps(layout);
    const hidden = { x: (columns - layout.columns) * step.column, y: (rows - layout.rows) * step.row };
    const box = (x: number, y: number): unknown =>
      styleMap({ width: `${layout.width + x}px`, height: `${layout.height + y}px` });
    const cursor = cells.flat().find(({ row, column }) => row === this.cursor.row && column === this.cursor.column);
    const part = (some: number, all: number, noun: string): string[] =>
      some < all ? [`${some} of ${count(all, noun)}`] : [];
    const seen = [...part(layout.rows, rows, "row"), ...part(layout.columns, columns, "column")];
    const scrolled = ({ target }: Event): void => {
      const { scrollTop, scrollLeft } = target as Element;
      this.corner = { row: Math.round(scrollTop / step.row), column: Math.round(scrollLeft / step.column) };
    };
    return html`<div class="window ${this.relation.predicate === null ? "propositions" : ""}" role="grid" tabindex="0" aria-label=${plain(this.relation.name)}
      aria-rowcount=${rows} aria-colcount=${columns} aria-activedescendant=${cursor ? `cell-${cursor.row}-${cursor.column}` : nothing}
      style=${box(hidden.y && SCROLLBAR, hidden.x && SCROLLBAR)} @scroll=${scrolled} @blur=${() => this.pointer.point()}
      @keydown=${(event: KeyboardEvent) => this.press(event, layout, cells.flat())}
    ><div style=${box(hidden.x && hidden.x + SCROLLBAR, hidden.y && hidden.y + SCROLLBAR)}>${drawMatrix(grid, cells, layout, this.pointer, cursor)}</div></div>
      ${seen.length ? html`<p class="tag">Showing ${seen.join(" and ")}. Scroll the picture for more.</p>` : nothing}`;
  }

  private graph(grid: Grid, cells: Cell[][], { down, across }: GridRequest): TemplateResult {
    const [source, target] = this.relation.axes;
    const total = Math.max(this.size.rows, this.size.columns);
    const turn = (from: number): void => {
      this.corner = { row: from, column: from };
    };
    return html`${drawDigraph(grid, cells, source === target, "run" in this.scene, this.pointer)}
      ${pager({ from: Math.max(down?.from ?? 0, across.from), size: MOST_NODES, total }, "elements", turn)}`;
  }

  override render(): TemplateResult {
    const { value: grid, answered } = this.grid;
    const { layout, relation } = this;
    const cells = grid && answered ? this.cells(grid, answered) : [];
    const restart = (): void => this.goTo(0, 0);
    const reform = (form: "Matrix" | "Graph"): void => {
      this.form = form;
      restart();
    };
    const reslice = (slice: Slice): void => {
      const turned = slice.down !== this.slice.down || slice.across !== this.slice.across;
      this.slice = slice;
      if (turned) restart();
    };
    const drawing = (): unknown => {
      if (!grid || !answered || !layout) return nothing;
      return this.form === "Graph" ? this.graph(grid, cells, answered) : this.matrix(grid, cells, layout);
    };
    return html`<header class="row">
        <h3>${typeset(relation.name)}</h3><span class="spacer"></span>
        ${relation.axes.length === 2 ? toggle(`Picture of ${plain(relation.name)}`, ["Matrix", "Graph"], this.form, reform) : nothing}
        ${svgButton(plain(relation.name), this.renderRoot, this.shell)}
      </header>
      ${relation.axes.length > 2 ? drawSlice(relation, this.axes, this.slice, grid?.through ?? [], reslice) : nothing}
      ${drawing()} ${this.grid.trouble()}`;
  }
}
