/** Undo and redo. The browser's own would take back one character at a time, as the mirror changes at each key. */

/** Keys of one kind that follow each other faster than this are undone together. */
const runMs = 700;
const mostStates = 500;
const mostCharacters = 20_000_000;

export class History {
  #past: string[] = [];
  #future: string[] = [];
  #last?: { readonly kind: string; readonly time: number };

  /** Records the text before an edit. An edit without a `kind` stands by itself. */
  record(before: string, kind?: string): void {
    const time = performance.now();
    if (!this.#last || this.#last.kind !== kind || time - this.#last.time > runMs) this.#past.push(before);
    this.#past = this.#past.slice(-Math.min(mostStates, Math.ceil(mostCharacters / (before.length + 1))));
    this.#future = [];
    this.#last = kind ? { kind, time } : undefined;
  }

  /** The text to show in place of `now`, if there is one. */
  travel(direction: "undo" | "redo", now: string): string | undefined {
    const [from, to] = direction === "undo" ? [this.#past, this.#future] : [this.#future, this.#past];
    this.#last = undefined;
    if (from.length > 0) to.push(now);
    return from.pop();
  }
}
