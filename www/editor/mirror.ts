/**
 * The coloured copy of a text that shows through its text area. Both wrap alike, so each character lies on its twin.
 *
 * It has an element for each line, and only the lines in view are cut into coloured pieces.
 */

export interface Paint {
  readonly from: number;
  readonly to: number;
  readonly class: string;
}

export type Layer = "tokens" | "faults" | "marks";

/** How much of the start and of the end of two sequences is the same. The two parts do not overlap. */
export function commonEnds(old: ArrayLike<string>, next: ArrayLike<string>): [head: number, tail: number] {
  const shorter = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === next[head]) head++;
  while (head + tail < shorter && old[old.length - 1 - tail] === next[next.length - 1 - tail]) tail++;
  return [head, tail];
}

/** A line of more pieces than this is left plain, since the browser lays a line out whole. */
const mostPieces = 3000;

function pieces(text: string, start: number, paints: readonly Paint[]): [text: string, classes: string][] {
  const classes = new Array<string>(text.length).fill("");
  for (const { from, to, class: name } of paints.length > mostPieces ? [] : paints) {
    for (let at = Math.max(from - start, 0); at < Math.min(to - start, text.length); at++) classes[at] += ` ${name}`;
  }
  const cuts = classes.flatMap((name, at) => (name === classes[at - 1] ? [] : at));
  return cuts.map((cut, index) => [text.slice(cut, cuts[index + 1]), classes[cut] ?? ""]);
}

export class Mirror {
  readonly element = Object.assign(document.createElement("div"), { className: "mirror", ariaHidden: "true" });
  #text = "";
  #lines: string[] = [];
  readonly #layers = new Map<Layer, readonly Paint[]>();
  /** What each line's element was last cut into. */
  readonly #drawn = new WeakMap<Element, string>();

  constructor(private readonly scroller: HTMLElement) {
    scroller.addEventListener("scroll", () => this.#colour());
    new ResizeObserver(() => this.#colour()).observe(scroller);
  }

  /** Paints move with the text around a change, until they are replaced. */
  show(text: string): void {
    const [head, tail] = commonEnds(this.#text, text);
    const [end, shift] = [this.#text.length - tail, text.length - this.#text.length];
    const move = (paint: Paint): Paint | never[] => {
      if (paint.to <= head) return paint;
      if (paint.from >= end) return { ...paint, from: paint.from + shift, to: paint.to + shift };
      return paint.from <= head && paint.to >= end ? { ...paint, to: paint.to + shift } : [];
    };
    for (const [layer, paints] of this.#layers) this.#layers.set(layer, paints.flatMap(move));

    const lines = text.split("\n");
    const [above, below] = commonEnds(this.#lines, lines);
    const changed = new Range();
    changed.setStart(this.element, above);
    changed.setEnd(this.element, this.#lines.length - below);
    changed.deleteContents();
    const fresh = new DocumentFragment();
    for (const line of lines.slice(above, lines.length - below)) {
      fresh.appendChild(document.createElement("div")).textContent = line;
    }
    changed.insertNode(fresh);
    [this.#text, this.#lines] = [text, lines];
    this.#colour();
  }

  paint(layer: Layer, paints: readonly Paint[]): void {
    this.#layers.set(layer, paints);
    this.#colour();
  }

  #colour(): void {
    const paints = [...this.#layers.values()].flat();
    const { scrollTop, clientHeight } = this.scroller;
    const rows = [...this.element.children] as HTMLElement[];
    const inView: { row: HTMLElement; line: string; start: number }[] = [];
    let start = 0;
    for (const [index, row] of rows.entries()) {
      const line = this.#lines[index] ?? "";
      if (clientHeight === 0 || row.offsetTop > scrollTop + 2 * clientHeight) break;
      if (row.offsetTop + row.offsetHeight > scrollTop - clientHeight) inView.push({ row, line, start });
      start += line.length + 1;
    }
    const near = paints.filter(({ from, to }) => to > (inView[0]?.start ?? 0) && from < start);
    for (const { row, line, start } of inView) {
      const own = near.filter(({ from, to }) => to > start && from < start + line.length);
      const cut = pieces(line, start, own);
      if (this.#drawn.get(row) === cut.join("\n")) continue;
      this.#drawn.set(row, cut.join("\n"));
      row.replaceChildren(
        ...cut.map(([textContent, className]) =>
          Object.assign(document.createElement("span"), { textContent, className }),
        ),
      );
    }
  }

  /** Where on the screen an offset lies. */
  rectAt(offset: number): DOMRect {
    const before = this.#text.slice(0, offset).split("\n");
    const row = this.element.children[before.length - 1] ?? this.element;
    let column = before.at(-1)?.length ?? 0;
    const texts = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const text = texts.currentNode as Text;
      if (column <= text.length) {
        const caret = new Range();
        caret.setStart(text, column);
        return caret.getBoundingClientRect();
      }
      column -= text.length;
    }
    return row.getBoundingClientRect();
  }
}
