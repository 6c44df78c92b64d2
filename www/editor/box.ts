/**
 * One text box: a plain text area over a coloured mirror. It knows no syntax, since every colour is handed to it.
 *
 * The browser does the editing. An editor library would take a fifth of the download's budget.
 */

import { History } from "./history.ts";
import { commonEnds, Mirror } from "./mirror.ts";

/** A text area slows down with its length, so the box holds back what lies beyond these. */
const mostCharacters = 200_000;
const mostLines = 4000;
/** A browser may insert a text line by line, which takes quadratic time. */
const longInsertion = 2000;

function shownLength(text: string): number {
  let end = 0;
  for (let line = 0; line < mostLines && end >= 0; line++) end = text.indexOf("\n", end + 1);
  if (end >= 0 && end <= mostCharacters) return end;
  if (text.length <= mostCharacters) return text.length;
  const lineEnd = text.lastIndexOf("\n", mostCharacters);
  return lineEnd > 0 ? lineEnd : mostCharacters;
}

/** The edits that run together for Undo. */
const isTyping = ({ inputType, data }: InputEvent): boolean =>
  /^deleteContent|Composition/.test(inputType) || (inputType === "insertText" && data?.length === 1);

export class Box {
  readonly area = document.createElement("textarea");
  readonly mirror: Mirror;
  #history = new History();
  #text = "";
  /** The end of a long text, which is not in the text area. */
  #held = "";

  constructor(
    private readonly scroller: HTMLElement,
    id: string,
    private readonly onEdit: () => void,
  ) {
    const { area } = this;
    this.mirror = new Mirror(scroller);
    Object.assign(area, { id, spellcheck: false, autocapitalize: "off", autocomplete: "off" });
    area.setAttribute("autocorrect", "off");
    const sheet = scroller.appendChild(document.createElement("div"));
    sheet.className = "sheet";
    sheet.append(this.mirror.element, area);
    area.addEventListener("keydown", (event) => this.#key(event));
    area.addEventListener("beforeinput", (event) => this.#beforeInput(event));
    area.addEventListener("input", (event) => this.#input(event as InputEvent));
    for (const type of ["copy", "cut"] as const) area.addEventListener(type, (event) => this.#copyWhole(event));
    this.reset("");
  }

  get text(): string {
    return this.#text;
  }

  /** Selecting all that is shown selects what is held too. */
  get #selection(): [from: number, to: number] {
    const { selectionStart, selectionEnd, textLength } = this.area;
    return selectionEnd - selectionStart === textLength ? [0, this.#text.length] : [selectionStart, selectionEnd];
  }

  /** A new text, with nothing to undo. */
  reset(text: string): void {
    this.#history = new History();
    this.#put(text);
    this.area.setSelectionRange(0, 0);
    this.scroller.scrollTop = 0;
  }

  #put(text: string): void {
    const length = shownLength(text);
    [this.#text, this.#held, this.area.value] = [text, text.slice(length), text.slice(0, length)];
    this.mirror.show(this.area.value);
    const more = `… and ${this.#held.length.toLocaleString("en")} more characters, which are solved and saved but not shown`;
    this.mirror.element.dataset.more = this.#held && more;
  }

  #input(event: InputEvent): void {
    const text = this.area.value + this.#held;
    if (text === this.#text) return;
    this.#history.record(this.#text, isTyping(event) ? event.inputType : undefined);
    this.#text = text;
    this.mirror.show(this.area.value);
    // The text area scrolled to its caret before the mirror had made room for it.
    this.area.scrollTop = 0;
    this.#scrollTo(this.area.selectionEnd);
    this.onEdit();
  }

  /** The edits that the browser must not make itself: it knows neither the history nor the held text. */
  #beforeInput(event: InputEvent): void {
    const [from, to] = this.#selection;
    const inserted = event.inputType === "insertLineBreak" ? "\n" : (event.data ?? "");
    if (this.area.readOnly) return;
    if (event.inputType.startsWith("history")) this.#travel(event.inputType === "historyUndo" ? "undo" : "redo");
    else if (inserted.length > longInsertion || to > this.area.textLength) this.replace(from, to, inserted);
    else return;
    event.preventDefault();
  }

  #key(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || this.area.readOnly || !["z", "y"].includes(key)) return;
    event.preventDefault();
    this.#travel(key === "z" && !event.shiftKey ? "undo" : "redo");
  }

  #travel(direction: "undo" | "redo"): void {
    const text = this.#history.travel(direction, this.#text);
    if (text !== undefined) this.#change(text, text.length - commonEnds(this.#text, text)[1]);
  }

  #change(text: string, caret: number): void {
    this.#put(text);
    this.show(caret, caret);
    this.onEdit();
  }

  #copyWhole(event: ClipboardEvent): void {
    const [from, to] = this.#selection;
    if (to <= this.area.textLength) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", this.#text);
    if (event.type === "cut" && !this.area.readOnly) this.replace(from, to, "");
  }

  /** It scrolls the box, and never the page around it. */
  #scrollTo(offset: number): void {
    const [place, frame, margin] = [this.mirror.rectAt(offset), this.scroller.getBoundingClientRect(), 10];
    this.scroller.scrollTop +=
      Math.max(place.bottom + margin - frame.bottom, 0) + Math.min(place.top - margin - frame.top, 0);
  }

  /** As if typed. */
  replace(from: number, to: number, inserted: string): void {
    const start = this.#text.slice(0, from) + inserted.replace(/\r\n?/g, "\n");
    this.#history.record(this.#text);
    this.#change(start + this.#text.slice(to), start.length);
  }

  /** Follows an edit that was made elsewhere, and can undo it. */
  changeTo(text: string): void {
    if (text === this.#text) return;
    this.#history.record(this.#text);
    this.#put(text);
  }

  show(from: number, to: number): void {
    this.area.focus({ preventScroll: true });
    this.area.setSelectionRange(from, to);
    this.#scrollTo(this.area.selectionStart);
  }
}
