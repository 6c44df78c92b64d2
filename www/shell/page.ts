/**
 * What only the full playground does: it owns the address, the history and the drafts.
 *
 * Each history entry holds all that it showed, so reloading, Back and Forward work with no storage at all. Whatever
 * replaces the problem makes a new entry, and so does the first edit of a link.
 */

import type { Example } from "../contract.ts";
import { loadModule } from "../engine/platform.ts";
import { examples } from "../examples/index.ts";
import { type Draft, newKey, readDraft, store, storedDraft, storedDrafts } from "./drafts.ts";
import { isLink, setupFromFragment } from "./link.ts";
import { isRecord, type Setup } from "./setup.ts";
import type { Workbench } from "./workbench.ts";

/** Safari allows a hundred changes of history in ten seconds. */
const historyPauseMs = 250;
/** A longer text is saved after a pause, not at every key. */
const longText = 100_000;

export class Page {
  drafts = storedDrafts();
  /** Storage is full or forbidden. */
  unsaved = false;
  example?: Example;

  #key?: string;
  #savedAt = 0;
  #borrowed = false;
  #pause?: ReturnType<typeof setTimeout>;
  #behind = false;
  #visits = 0;

  constructor(private readonly bench: Workbench) {
    bench.listen(({ kind }) => {
      if (kind === "edited") this.#edited();
      if (kind === "edited" || kind === "moved") this.#keep();
    });
    addEventListener("popstate", () => void this.#visit());
    addEventListener("beforeunload", () => this.#flush());
    document.addEventListener("visibilitychange", () => this.#flush());
    addEventListener("storage", () => {
      this.drafts = storedDrafts();
    });
    void this.#visit();
    void keepForOffline();
  }

  /** Shows what the current history entry stands for. */
  async #visit(): Promise<void> {
    const visit = ++this.#visits;
    // What was pending belongs to the entry that has just been left.
    if (this.#behind) this.#store();
    this.#behind = false;
    const state: unknown = history.state;
    const entry = readDraft(state);
    if (entry) {
      const stored = storedDraft(entry.key);
      const example = examples.find(({ id }) => isRecord(state) && id === state.example);
      this.#show(stored && stored.savedAt > entry.savedAt ? stored : entry, example);
    } else if (isLink(location.hash)) {
      try {
        const setup = await setupFromFragment(location.hash);
        if (visit === this.#visits) this.#show({ setup, borrowed: true });
      } catch (error) {
        if (visit !== this.#visits) return;
        // No verdict is shown, since it would be taken for the link's.
        this.#load(...this.#home());
        this.bench.fail(error);
      }
    } else {
      this.#show(...this.#home());
    }
  }

  /** The visitor's own latest draft, or the first example. Editing it here makes a new draft. */
  #home(): [Opening, Example?] {
    const draft = this.drafts.find(({ borrowed }) => !borrowed) ?? this.drafts[0];
    return draft ? [{ ...draft, key: undefined }] : [{ setup: setupOf(examples[0]) }, examples[0]];
  }

  #load({ setup, boxes, key, savedAt = 0, borrowed = false }: Opening, example?: Example): void {
    [this.#key, this.#savedAt, this.#borrowed, this.example] = [key, savedAt, borrowed, example];
    this.bench.load(setup, { boxes, note: example?.note });
  }

  #show(opening: Opening, example?: Example): void {
    this.#load(opening, example);
    this.#write("replaceState");
    void this.bench.start();
  }

  open(opening: Opening, example?: Example): void {
    this.#visits++;
    this.#advance("");
    this.#show(opening, example);
  }

  openExample(example: Example): void {
    this.open({ setup: setupOf(example) }, example);
  }

  /** Puts a link to the present state in the address bar. */
  shared(hash: string): void {
    if (hash !== location.hash) this.#advance(hash);
  }

  #advance(hash: string): void {
    this.#flush();
    this.drafts = storedDrafts();
    this.#write("pushState", location.pathname + location.search + hash);
  }

  #edited(): void {
    // An example's title would be a false name for what it is made into.
    if (this.example) this.bench.settings = { ...this.bench.settings, name: undefined };
    this.example = undefined;
    if (isLink(location.hash)) {
      this.#behind = false;
      this.#write("pushState", location.pathname + location.search);
      // The entry left behind keeps its text, which a newer draft under the same key would override.
      this.#key = undefined;
    }
    this.#key ??= newKey();
  }

  #keep(): void {
    this.#behind = true;
    const { domain, clauses } = this.bench.boxes;
    const short = domain.length + clauses.length < longText;
    if (short && this.#pause === undefined) this.#flush();
    else if (short) this.#store();
    this.#pause ??= setTimeout(
      () => {
        this.#pause = undefined;
        this.#flush();
      },
      short ? historyPauseMs : 4 * historyPauseMs,
    );
  }

  #flush(): void {
    if (!this.#behind) return;
    this.#behind = false;
    this.#store();
    this.#write("replaceState");
  }

  #draft(): Draft {
    const { boxes, settings } = this.bench;
    return {
      setup: { ...settings, text: "" },
      boxes,
      key: this.#key,
      savedAt: this.#savedAt,
      borrowed: this.#borrowed,
    };
  }

  #store(): void {
    if (!this.#key) return;
    // A duplicated tab starts with the same key. Whichever of the two writes second moves aside.
    if ((storedDraft(this.#key)?.savedAt ?? 0) > this.#savedAt) this.#key = newKey();
    this.#savedAt = Math.max(Date.now(), this.#savedAt + 1);
    this.unsaved = !store(this.#key, this.#draft());
  }

  #write(method: "pushState" | "replaceState", address?: string): void {
    try {
      history[method]({ ...this.#draft(), example: this.example?.id }, "", address);
    } catch {
      // The text is more than the browser keeps in its history. Storage has it, or `unsaved` says that it has not.
    }
  }
}

/** Where service workers are missing or forbidden, the page works all the same, but only online. */
async function keepForOffline(): Promise<void> {
  try {
    // The page's own download goes first, and the snapshot then needs only to revalidate it.
    await loadModule();
    await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
  } catch {
    // Nothing is lost but that.
  }
}

type Opening = Partial<Draft> & { readonly setup: Setup };

function setupOf(example: Example | undefined): Setup {
  if (!example) return { text: "" };
  const { text, title, strategy, view, place } = example;
  return { text, name: title, options: strategy && { strategy }, view, ...place };
}
