/** One problem text, shown in two boxes. Splitting and joining lose nothing. */

import type { Fix, Format } from "#wasm";
import type { Span } from "../contract.ts";

export const boxNames = ["domain", "clauses"] as const;
export type BoxName = (typeof boxNames)[number];
export type Boxes = Readonly<Record<BoxName, string>>;

/** A range of one box, in the UTF-16 units that the editor counts. */
export interface Range {
  readonly box: BoxName;
  readonly from: number;
  readonly to: number;
}

const comment = /(?:%|#|\/\/).*/.source;
const skipped = new RegExp(`[ \\t]*(?:${comment})?\\n`, "y");
const declaration = new RegExp(`[ \\t]*domain\\b[^{}\\n]*\\{[^{}]*\\}[ \\t.]*(?:${comment})?(?:\\n|$)`, "y");
/** The sort's name in each domain statement; the one sort of an unsorted problem has none. */
const declaredSorts = (text: string): string[] =>
  [...text.matchAll(/^[ \t]*domain\b(?!\()([^={}\n]*)=?\s*\{/gm)].map(([, sort = ""]) => sort.trim());

/** The Domain box takes the domain statements that open the text. */
export function split(whole: string): Boxes {
  const text = whole.replace(/\r\n?/g, "\n");
  let end = 0;
  for (let at = 0; at < text.length; ) {
    declaration.lastIndex = skipped.lastIndex = at;
    if (declaration.test(text)) at = end = declaration.lastIndex;
    else if (skipped.test(text)) at = skipped.lastIndex;
    else break;
  }
  return { domain: text.slice(0, end).replace(/\n$/, ""), clauses: text.slice(end) };
}

const formatNames = { tptp: "TPTP", smtlib: "SMT-LIB", dimacs: "DIMACS" };

/** Why the Domain box is left out, if it is: a whole problem was pasted below, with a domain of its own or none. */
function setAside({ domain, clauses }: Boxes, format: Format): string | undefined {
  if (!domain.trim()) return undefined;
  if (format !== "nrcl") return `Not used with ${formatNames[format]}`;
  const [above, below] = [declaredSorts(domain), declaredSorts(clauses)];
  const unsorted = above.length === 0 || above.includes("");
  const clash = below.some((sort) => unsorted || sort === "" || above.includes(sort));
  return clash ? "Not used: the text below declares its own" : undefined;
}

const utf8Length = (code: number): number => (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);

/** The text that is solved, and the way back from its positions to the boxes. */
export class Layout {
  /** The problem as the visitor sees it. */
  readonly visible: string;
  /** With the hidden background. */
  readonly text: string;
  readonly domainNote?: string;
  readonly #pieces: { box: BoxName; start: number; length: number }[] = [];
  /** One position, counted both ways. Spans mostly come in order, so the next is near. */
  readonly #cursor = { byte: 0, unit: 0 };

  constructor(
    readonly boxes: Boxes,
    readonly format: Format,
    background = "",
  ) {
    this.domainNote = setAside(boxes, format);
    let head = "";
    if (boxes.domain.trim() && !this.domainNote) head = this.#domainStatements(boxes.domain);
    this.visible = head + boxes.clauses;
    if (background) head += `${background}\n`;
    this.#pieces.push({ box: "clauses", start: head.length, length: boxes.clauses.length });
    this.text = head + boxes.clauses;
  }

  /** The box may hold whole statements, or leave out the word `domain`, or hold only a list of elements. */
  #domainStatements(box: string): string {
    const code = box.replace(new RegExp(comment, "g"), "");
    if (code.trim() && !/[{}]|^\s*domain\b/m.test(code)) {
      const opening = "domain {";
      this.#pieces.push({ box: "domain", start: opening.length, length: box.length });
      return `${opening}${box}${code === box ? "" : "\n"}}\n`;
    }
    let text = "";
    for (const line of box.split("\n")) {
      if (/^\s*(?!domain\b)(?:[^\s=%#{}]+\s*=\s*)?\{/.test(line)) text += "domain ";
      this.#pieces.push({ box: "domain", start: text.length, length: line.length });
      text += `${line}\n`;
    }
    return text;
  }

  #unitAt(byte: number): number {
    const cursor = this.#cursor;
    if (byte < cursor.byte) cursor.byte = cursor.unit = 0;
    while (cursor.byte < byte && cursor.unit < this.text.length) {
      const code = this.text.codePointAt(cursor.unit) ?? 0;
      cursor.byte += utf8Length(code);
      cursor.unit += code > 0xffff ? 2 : 1;
    }
    return cursor.unit;
  }

  /** The part of a span that lies in a box. There is none if it is all in the background or in supplied words. */
  range(span: Span): Range | undefined {
    const [start, end] = [this.#unitAt(span.start), this.#unitAt(span.end)];
    let range: Range | undefined;
    let offset = 0;
    for (const piece of this.#pieces) {
      if (piece.box === "clauses") offset = 0;
      const [from, to] = [Math.max(start - piece.start, 0), Math.min(end - piece.start, piece.length)];
      if ((from < to || (from === to && start === end)) && piece.box === (range?.box ?? piece.box)) {
        range = { box: piece.box, from: range?.from ?? offset + from, to: offset + to };
      }
      offset += piece.length + 1;
    }
    return range;
  }

  shows({ domain, clauses }: Boxes): boolean {
    return domain === this.boxes.domain && clauses === this.boxes.clauses;
  }

  /** The boxes after a fix, and where its text ends. A fix that is not in them gives nothing. */
  fixed(fix: Fix): { boxes: Boxes; cursor: Range } | undefined {
    // A new first line, such as a declaration, belongs with the clauses.
    const isNewFirstLine = fix.place.end === 0 && fix.text.endsWith("\n");
    const range = isNewFirstLine ? ({ box: "clauses", from: 0, to: 0 } as const) : this.range(fix.place);
    if (!range || fix.place.file) return undefined;
    const { box, from, to } = range;
    const text = this.boxes[box].slice(0, from) + fix.text + this.boxes[box].slice(to);
    const end = from + fix.text.length;
    return { boxes: { ...this.boxes, [box]: text }, cursor: { box, from: end, to: end } };
  }

  /** Counted from 1, in characters. */
  position({ box, from }: Range): { line: number; column: number } {
    const lines = this.boxes[box].slice(0, from).split("\n");
    return { line: lines.length, column: [...(lines.at(-1) ?? "")].length + 1 };
  }
}
