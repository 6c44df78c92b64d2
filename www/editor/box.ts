/**
 * One text box: a plain text area over a coloured mirror. It knows no syntax, since every colour is handed to it.
 *
 * The browser does all editing, undo included. An editor library would take a fifth of the download's budget.
 */

import { commonEnds, Mirror } from "./mirror.ts";

/** A text area slows down with its length, so the box holds back what lies beyond these. */
const mostCharacters = 200_000;
const mostLines = 4000;

function shownLength(text: string): number {
  let end = 0;
  for (let line = 0; line < mostLines && end >= 0; line++) end = text.indexOf("\n", end + 1);
  if (end >= 0 && end <= mostCharacters) return end;
  if (text.length <= mostCharacters) return text.length;
  const lineEnd = text.lastIndexOf("\n", mostCharacters);
  return lineEnd > 0 ? lineEnd : mostCharacters;
}

export class Box {
  readonly area = document.createElement("textarea");
  readonly mirror: Mirror;
  #text = "";
  /** The end of a long text, which is not in the text area. */
  #held = "";
  /** The last long text that was replaced whole, for Undo to bring back. */
  #replaced?: { readonly shown: string; readonly held: string };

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
    area.addEventListener("beforeinput", (event) => this.#beforeInput(event));
    area.addEventListener("input", () => this.#read());
    for (const type of ["copy", "cut"] as const) area.addEventListener(type, (event) => this.#copyWhole(event));
    this.reset("");
  }

  get text(): string {
    return this.#text;
  }

  get #allSelected(): boolean {
    return this.area.selectionEnd - this.area.selectionStart === this.area.textLength;
  }

  /** A new text, with nothing to undo. */
  reset(text: string): void {
    const length = shownLength(text);
    this.#replaced = undefined;
    [this.#text, this.#held, this.area.value] = [text, text.slice(length), text.slice(0, length)];
    this.area.setSelectionRange(0, 0);
    this.#draw();
    this.scroller.scrollTop = 0;
  }

  #draw(): void {
    this.mirror.show(this.area.value);
    const more = this.#held.length.toLocaleString("en");
    this.mirror.element.dataset.more =
      this.#held && `… and ${more} more characters, which are solved and saved but not shown`;
  }

  /** Replacing all that is shown replaces what is held too. */
  #letGo(): void {
    [this.#replaced, this.#held] = [{ shown: this.area.value, held: this.#held }, ""];
  }

  #beforeInput(event: InputEvent): void {
    const { area } = this;
    if (area.readOnly || event.inputType.startsWith("history")) return;
    if (this.#held && this.#allSelected) this.#letGo();
    const inserted = event.data ?? "";
    if (shownLength(inserted) === inserted.length) return;
    event.preventDefault();
    const [before, after] = [area.value.slice(0, area.selectionStart), area.value.slice(area.selectionEnd)];
    this.reset(before + inserted.replace(/\r\n?/g, "\n") + after + this.#held);
    this.onEdit();
  }

  #read(): void {
    const { value, selectionEnd } = this.area;
    if (!this.#held && value === this.#replaced?.shown) this.#held = this.#replaced.held;
    const edited = value + this.#held !== this.#text;
    this.#text = value + this.#held;
    this.#draw();
    // The text area scrolled to its caret before the mirror had made room for it.
    this.area.scrollTop = 0;
    this.#scrollTo(selectionEnd);
    if (edited) this.onEdit();
  }

  #copyWhole(event: ClipboardEvent): void {
    if (!this.#held || !this.#allSelected) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", this.#text);
    if (event.type === "copy" || this.area.readOnly) return;
    this.#letGo();
    this.replace(0, this.area.textLength, "");
  }

  /** It scrolls the box, and never the page around it. */
  #scrollTo(offset: number): void {
    const [place, frame, margin] = [this.mirror.rectAt(offset), this.scroller.getBoundingClientRect(), 10];
    this.scroller.scrollTop +=
      Math.max(place.bottom + margin - frame.bottom, 0) + Math.min(place.top - margin - frame.top, 0);
  }

  /** As if typed, so that Undo takes it back. `execCommand` is old, but has no successor for that. */
  replace(from: number, to: number, text: string): void {
    this.show(from, to);
    if (document.execCommand(text ? "insertText" : "delete", false, text)) return;
    this.area.setRangeText(text, from, to, "end");
    this.#read();
  }

  /** Changes only the part that differs. */
  changeTo(text: string): void {
    const old = this.#text;
    if (text === old) return;
    const [head, tail] = commonEnds(old, text);
    if (tail < this.#held.length) this.reset(text);
    else {
      this.#text = text;
      this.replace(head, old.length - tail, text.slice(head, text.length - tail));
    }
  }

  show(from: number, to: number): void {
    this.area.focus({ preventScroll: true });
    this.area.setSelectionRange(from, to);
    this.#scrollTo(this.area.selectionStart);
  }
}
