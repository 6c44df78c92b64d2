/** Draws a binary predicate as arrows: round a ring for one sort, and from left to right for two. */

import { html, svg, type TemplateResult } from "lit";
import type { Grid } from "#wasm";
import { type Cell, lighting, type Pointer, shorten, textWidth } from "./matrix.ts";
import { hue } from "./parts.ts";

/** More elements than this are shown a page at a time. */
export const MOST_NODES = 16;
const RADIUS = 13;

interface Point {
  readonly x: number;
  readonly y: number;
}

interface Node extends Point {
  readonly name: string;
  /** Half the width of its pill. */
  readonly reach: number;
  /** Which way is outwards, for a loop. */
  readonly angle: number;
}

const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
const move = (p: Point, angle: number, by: number): Point => ({
  x: p.x + by * Math.cos(angle),
  y: p.y + by * Math.sin(angle),
});
const direction = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);
const reachOf = (name: string): number => Math.max(RADIUS, textWidth(name.length) / 2 + 7);

/** The point just outside a node's pill in this direction. */
function rim(node: Node, angle: number): Point {
  const [across, down] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  const straight = node.reach - RADIUS;
  const onCap = straight * across + Math.sqrt(Math.max(0, RADIUS ** 2 - (straight * down) ** 2));
  return move(node, angle, 2 + (RADIUS * across < straight * down ? RADIUS / down : onCap));
}

/** The curve of an arrow, and its head. */
function arrow(from: Node, to: Node, bend: number): [string, string] {
  const middle = move({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, direction(from, to) - Math.PI / 2, bend);
  const loop = from === to;
  const start = rim(from, loop ? from.angle - 0.45 : direction(from, middle));
  const end = rim(to, loop ? to.angle + 0.45 : direction(to, middle));
  const pull = loop ? move(end, to.angle + 0.55, 30) : middle;
  const back = direction(end, pull);
  const curve = loop ? `C${at(move(start, from.angle - 0.55, 30))} ${at(pull)}` : `Q${at(pull)}`;
  return [
    `M${at(start)}${curve} ${at(move(end, back, 4))}`,
    `M${at(end)}L${at(move(end, back + 0.4, 8))}L${at(move(end, back - 0.4, 8))}z`,
  ];
}

function ring(names: string[], widest: number): [Node[], number, number] {
  const radius = Math.max(46, names.length * 11, (names.length * widest) / 2.4);
  const [width, height] = [2 * (radius + widest + 28), 2 * (radius + RADIUS + 28)];
  const nodes = names.map((name, i) => {
    const angle = (2 * Math.PI * i) / names.length - Math.PI / (names.length === 2 ? 1 : 2);
    return { name, angle, reach: reachOf(name), ...move({ x: width / 2, y: height / 2 }, angle, radius) };
  });
  return [nodes, width, height];
}

function column(names: string[], x: number, height: number): Node[] {
  return names.map((name, i) => ({ name, angle: 0, reach: reachOf(name), x, y: ((i + 0.5) * height) / names.length }));
}

/** True atoms are arrows and false ones are absent. With `open`, undefined ones are dotted lines. */
export function drawDigraph(
  grid: Grid,
  cells: Cell[][],
  oneSort: boolean,
  open: boolean,
  pointer: Pointer,
): TemplateResult {
  const widest = Math.max(...[...grid.rows, ...grid.columns].map(reachOf));
  let [sources, width, height] = ring(grid.rows, widest);
  let targets = sources;
  if (!oneSort) {
    [width, height] = [4 * widest + 130, 36 * Math.max(grid.rows.length, grid.columns.length)];
    [sources, targets] = [column(grid.rows, widest + 2, height), column(grid.columns, width - widest - 2, height)];
  }
  const arrows = cells.flat().filter(({ value }) => value === "true");
  const dims = arrows.some(({ literal }) => literal === pointer.lit);
  const drawArrow = (cell: Cell, i: number, j: number): unknown => {
    const [from, to] = [sources[i], targets[j]];
    if (!from || !to || cell.value === "false" || (cell.value === "undefined" && !open)) return undefined;
    const [curve, head] = arrow(from, to, oneSort ? 11 : 0);
    return svg`<g class="arrow cell ${cell.value} ${hue(cell.literal ?? 0)} ${lighting(cell, pointer, dims)}"
      @pointerenter=${() => pointer.point(cell)} @pointerleave=${() => pointer.point()} @click=${() => pointer.pick(cell)}
    ><title>${cell.label}</title><path class="aim" d=${curve}></path><path d=${curve}></path><path class="head" d=${head}></path></g>`;
  };
  const drawNode = ({ name, x, y, reach }: Node): TemplateResult => svg`
    <rect class="node" x=${x - reach} y=${y - RADIUS} width=${2 * reach} height=${2 * RADIUS} rx=${RADIUS}></rect>
    <text class="constant" text-anchor="middle" x=${x} y=${y + 5}>${shorten(name)}</text>`;
  return html`<svg class="drawing digraph" role="img" width=${width} height=${height} viewBox="0 0 ${width} ${height}"
    aria-label="Graph. ${arrows.map(({ label }) => label).join(". ") || "No arrows"}.">
    ${cells.map((row, i) => row.map((cell, j) => drawArrow(cell, i, j)))}
    ${(oneSort ? sources : [...sources, ...targets]).map(drawNode)}
  </svg>`;
}
