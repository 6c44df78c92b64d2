/** For a predicate of more than two arguments: which two the matrix shows, and what stands at the others. */

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Axis, Relation } from "#wasm";

export interface Slice {
  /** The argument position of the rows. A unary predicate has none. */
  readonly down?: number;
  readonly across: number;
  /** An element for each position, by its place in the sort. */
  readonly args: readonly number[];
}

/** Gives a position a role. A position that had that role takes this one's old role. */
function assign(slice: Slice, position: number, choice: string): Slice {
  const { down = 0, across, args } = slice;
  if (choice === "rows") return { args, down: position, across: across === position ? down : across };
  if (choice === "columns") return { args, across: position, down: down === position ? across : down };
  const free = args.findIndex((_, k) => k !== down && k !== across);
  return {
    args: args.with(position, Number(choice)),
    down: down === position ? free : down,
    across: across === position ? free : across,
  };
}

/** A menu for each argument. A sort too large to list also gets a box for the element's number. */
export function drawSlice(
  relation: Relation,
  axes: readonly Axis[],
  slice: Slice,
  names: readonly string[],
  change: (slice: Slice) => void,
): TemplateResult {
  const menu = (axis: Axis | undefined, position: number): TemplateResult => {
    const { size = 0, elements = [] } = axis ?? {};
    const element = slice.args[position] ?? 0;
    const role = position === slice.down ? "rows" : position === slice.across ? "columns" : `${element}`;
    const option = (value: string, label?: string): TemplateResult =>
      html`<option value=${value} .selected=${live(value === role)}>${label}</option>`;
    const chosen = ({ target }: Event): void => change(assign(slice, position, (target as HTMLSelectElement).value));
    const numbered = ({ target }: Event): void => {
      const number = Math.round((target as HTMLInputElement).valueAsNumber);
      if (number >= 1 && number <= size) change(assign(slice, position, `${number - 1}`));
    };
    return html`<select class="small" aria-label="Argument ${position + 1}" @change=${chosen}>
        ${option("rows", "↓ row")} ${option("columns", "→ column")} ${elements.map((name, i) => option(`${i}`, name))}
        ${element >= elements.length ? option(`${element}`, names[position]) : ""}
      </select>${
        size > elements.length && role === `${element}`
          ? html`<input class="small" type="number" min="1" max=${size} .value=${`${element + 1}`}
              aria-label="Number of the element at argument ${position + 1}" @input=${numbered}>`
          : ""
      }`;
  };
  return html`<div class="row slice" role="group" aria-label="Arguments"><span class="formula">(</span>${relation.axes.map((axis, k) => menu(axes[axis], k))}<span class="formula">)</span></div>`;
}
