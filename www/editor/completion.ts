/** Help with typing: backslash words become signs, and names are offered. */

import { html, render } from "lit";
import type { Analysis, Suggestion } from "#wasm";
import type { Box } from "./box.ts";
import { signs, symbols } from "./symbols.ts";

const commands: Suggestion[] = symbols.map(([sign, , [word]]) => ({ label: `\\${word}`, detail: sign }));
const mostOffered = 8;

export class Completion {
  readonly #list = Object.assign(document.createElement("ul"), {
    popover: "manual",
    role: "listbox",
    ariaLabel: "Completions",
  });
  #offered: Suggestion[] = [];
  /** None is chosen until an arrow key says so, so that Enter still begins a new line. */
  #chosen?: number;

  /** `analysis` gives the latest one. */
  constructor(
    private readonly box: Box,
    private readonly analysis: () => Analysis | undefined,
  ) {
    const { area } = box;
    this.#list.id = `${area.id}-completions`;
    area.after(this.#list);
    area.ariaAutoComplete = "list";
    area.setAttribute("aria-controls", this.#list.id);
    area.addEventListener("beforeinput", (event) => this.#shortcut(event));
    area.addEventListener("keydown", (event) => this.#key(event));
    // One letter is most often a variable, and complete as it is.
    area.addEventListener("input", (event) => {
      const typed = (event as InputEvent).data?.length === 1;
      this.#offer(typed && /^\\|../.test(this.#word) ? this.#fitting() : []);
    });
    for (const type of ["blur", "pointerdown", "wheel"])
      area.addEventListener(type, () => this.#offer([]), { passive: true });
  }

  /** What has been typed of a name or a backslash word. The connective `/\` begins neither. */
  get #word(): string {
    const { value, selectionStart } = this.box.area;
    const hasSigns = (this.analysis()?.format ?? "nrcl") === "nrcl";
    const pattern = hasSigns ? /(?:(?<!\/)\\[a-z]*|[\p{L}\p{N}_]*)$/u : /[\p{L}\p{N}_-]*$/u;
    return pattern.exec(value.slice(Math.max(selectionStart - 80, 0), selectionStart))?.[0] ?? "";
  }

  #fitting(): Suggestion[] {
    const word = this.#word;
    const known = word.startsWith("\\") ? commands : (this.analysis()?.names ?? []);
    return known
      .filter(({ label }) => label.startsWith(word) && (label !== word || known === commands))
      .slice(0, mostOffered);
  }

  #replaceWord(text: string): void {
    const { selectionStart, selectionEnd } = this.box.area;
    this.box.replace(selectionStart - this.#word.length, selectionEnd, text);
    this.#offer([]);
  }

  /** A backslash word becomes its sign when the character after it is typed. */
  #shortcut(event: InputEvent): void {
    const [typed, sign] = [event.data ?? "", signs.get(this.#word)];
    if (!sign || event.inputType !== "insertText" || !/^[^a-z]$/i.test(typed) || this.box.area.readOnly) return;
    event.preventDefault();
    this.#replaceWord(typed === " " && "¬∀∃".includes(sign) ? sign : sign + typed);
  }

  #take(index: number): void {
    const label = this.#offered[index]?.label ?? "";
    this.#replaceWord(signs.get(label) ?? label);
  }

  #key(event: KeyboardEvent): void {
    const [{ key }, count, chosen] = [event, this.#offered.length, this.#chosen];
    if (key === " " && event.ctrlKey && !this.box.area.readOnly) this.#offer(this.#fitting());
    else if (count === 0 || event.isComposing) return;
    else if (key === "ArrowDown") this.#offer(this.#offered, ((chosen ?? -1) + 1) % count);
    else if (key === "ArrowUp") this.#offer(this.#offered, ((chosen ?? 0) + count - 1) % count);
    else if ((key === "Tab" && !event.shiftKey) || (key === "Enter" && chosen !== undefined)) this.#take(chosen ?? 0);
    else {
      this.#offer([]);
      if (key !== "Escape") return;
    }
    event.preventDefault();
  }

  #offer(offered: Suggestion[], chosen?: number): void {
    if (offered.length + this.#offered.length === 0) return;
    [this.#offered, this.#chosen] = [offered, chosen];
    const [list, { area, mirror }] = [this.#list, this.box];
    const option = ({ label, detail }: Suggestion, index: number): unknown => {
      const take = (event: Event): void => {
        // The text area keeps the focus.
        event.preventDefault();
        this.#take(index);
      };
      return html`<li role="option" id="${list.id}-${index}" aria-selected=${index === chosen} @mousedown=${take}>${label} <span class="muted">${detail}</span></li>`;
    };
    render(offered.map(option), list);
    area.setAttribute("aria-activedescendant", chosen === undefined ? "" : `${list.id}-${chosen}`);
    if (list.isConnected) list.togglePopover(offered.length > 0);
    if (offered.length === 0) return;
    const { left, top, bottom } = mirror.rectAt(area.selectionStart - this.#word.length);
    list.style.left = `${Math.max(Math.min(left - 11, innerWidth - list.offsetWidth), 0)}px`;
    list.style.top = `${bottom + list.offsetHeight + 4 > innerHeight ? top - list.offsetHeight - 4 : bottom + 4}px`;
  }
}
