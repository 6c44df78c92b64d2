/** Draws the visible window of a predicate as a matrix, or as a row. */

import { html, nothing, svg, type TemplateResult } from "lit";
import type { Axis, Grid } from "#wasm";
import { glyph, hue, type Value } from "./parts.ts";

export const PITCH = 27;
const MOST_ROWS = 14;
const MOST_COLUMNS = 24;
/** Longer names are cut short in a heading. */
const LONGEST = 14;

/** A cell of a grid: its place in the whole matrix, and the literal that covers it. */
export interface Cell {
  readonly row: number;
  readonly column: number;
  readonly value: Value;
  readonly literal?: number;
  /** The atom and its value, in words. */
  readonly label: string;
}

export interface Pointer {
  /** The literal whose cells are lit. */
  readonly lit?: number;
  point(cell?: Cell): void;
  pick(cell: Pick<Cell, "row" | "column">): void;
}

/** How much of a matrix fits a width, and where its parts go. */
export interface Layout {
  readonly left: number;
  readonly top: number;
  readonly pitch: number;
  readonly slanted: boolean;
  readonly rows: number;
  readonly columns: number;
  readonly width: number;
  readonly height: number;
}

/** The class of a cell. The others fade only if some visible cell is lit. */
export function lighting({ literal }: Cell, { lit }: Pointer, anyLit: boolean): string {
  return anyLit ? (literal === lit ? "lit" : "dim") : "";
}

export function textWidth(characters: number): number {
  return Math.ceil(Math.min(characters, LONGEST) * 7.6);
}

export function shorten(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST ? `${characters.slice(0, LONGEST - 1).join("")}…` : name;
}

export function layOut(down: Axis | undefined, across: Axis, room: number): Layout {
  const left = down ? textWidth(down.longest) + 10 : 0;
  const heading = textWidth(across.longest);
  const upright = Math.max(PITCH, heading + 9);
  const slanted = upright > PITCH + 6 && left + upright * across.size > room;
  const pitch = slanted ? PITCH : upright;
  const overhang = slanted ? Math.ceil(heading * 0.6) : 2;
  const top = slanted ? Math.ceil(heading * 0.8) + 14 : 22;
  const rows = Math.min(down?.size ?? 1, MOST_ROWS);
  const columns = Math.min(across.size, MOST_COLUMNS, Math.max(1, Math.floor((room - left - overhang) / pitch)));
  return {
    left,
    top,
    pitch,
    slanted,
    rows,
    columns,
    width: left + columns * pitch + overhang,
    height: top + rows * PITCH + 2,
  };
}

export function drawMatrix(
  grid: Grid,
  cells: Cell[][],
  layout: Layout,
  pointer: Pointer,
  cursor?: Cell,
): TemplateResult {
  const { left, top, pitch, width, height } = layout;
  const slanted = layout.slanted && grid.columns.some((name) => textWidth(name.length) > pitch - 3);
  const x = (column: number): number => left + (column + 0.5) * pitch;
  const y = (row: number): number => top + (row + 0.5) * PITCH;
  const dims = cells.flat().some(({ literal }) => literal !== undefined && literal === pointer.lit);
  const drawCell = (cell: Cell, i: number, j: number): TemplateResult => svg`<g
    id="cell-${cell.row}-${cell.column}" role="gridcell" aria-colindex=${cell.column + 1}
    class="cell ${cell.literal === undefined ? "" : hue(cell.literal)} ${lighting(cell, pointer, dims)}"
    transform="translate(${x(j)} ${y(i)})" @pointerenter=${() => pointer.point(cell)} @click=${() => pointer.pick(cell)}
  ><title>${cell.label}</title>${glyph(cell.value, pitch - 3)}${
    cell === cursor
      ? svg`<rect class="cursor" x=${-pitch / 2} y=${-PITCH / 2} width=${pitch} height=${PITCH} rx="6"></rect>`
      : nothing
  }</g>`;
  return html`<svg class="drawing" role="rowgroup" width=${width} height=${height} viewBox="0 0 ${width} ${height}"
    @pointerleave=${() => pointer.point()}>
    <g aria-hidden="true">
      ${grid.columns.map(
        (name, j) => svg`<text class="constant" text-anchor=${slanted ? "start" : "middle"}
          transform="translate(${x(j)} ${top - 6}) rotate(${slanted ? -52 : 0})">${shorten(name)}</text>`,
      )}
      ${grid.rows.map((name, i) => svg`<text class="constant" text-anchor="end" x=${left - 7} y=${y(i) + 5}>${shorten(name)}</text>`)}
    </g>
    ${cells.map((row, i) => svg`<g role="row" aria-rowindex=${(row[0]?.row ?? 0) + 1}>${row.map((cell, j) => drawCell(cell, i, j))}</g>`)}
  </svg>`;
}
