/** One text box. It knows no syntax: every colour and underline is handed to it. */

import {
  acceptCompletion,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { history, historyKeymap, insertNewlineKeepIndent } from "@codemirror/commands";
import { Compartment, EditorSelection, EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";

export interface Paint {
  readonly from: number;
  readonly to: number;
  readonly class: string;
  readonly title?: string;
}

/** Each layer is repainted by itself, and moves with the text until then. */
const layers = ["tokens", "faults", "marks"] as const;
type Layer = (typeof layers)[number];

const repaint = StateEffect.define<{ layer: Layer; decorations: DecorationSet }>();

const layerFields = layers.map((layer) =>
  StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, { effects, changes }) =>
      effects.find((effect) => effect.is(repaint) && effect.value.layer === layer)?.value.decorations ??
      old.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  }),
);

/** Tab takes the first completion. With none on offer it moves the focus, as everywhere. */
function takeCompletion(view: EditorView): boolean {
  if (completionStatus(view.state) !== "active") return false;
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

/** The browser moves the cursor and deletes by itself, which keeps CodeMirror's own commands out of the download. */
const keys = keymap.of([
  { key: "Tab", run: takeCompletion },
  { key: "Enter", run: insertNewlineKeepIndent, shift: insertNewlineKeepIndent },
  // Only the visible lines are in the page, so these three are beyond the browser.
  { key: "Mod-a", run: (view) => select(view, 0, view.state.doc.length, false) },
  { key: "Mod-Home", mac: "Mod-ArrowUp", run: (view) => select(view, 0, 0, true) },
  {
    key: "Mod-End",
    mac: "Mod-ArrowDown",
    run: (view) => select(view, view.state.doc.length, view.state.doc.length, true),
  },
  ...historyKeymap,
]);

function select(view: EditorView, from: number, to: number, scrollIntoView: boolean): true {
  view.dispatch({ selection: EditorSelection.range(from, to), scrollIntoView });
  return true;
}

export class Box {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  readonly #access = new Compartment();
  #text = "";
  #readonly = false;

  constructor(options: { label: string; parent: Element; numbered: boolean; extra: Extension; onEdit(): void }) {
    this.#extensions = [
      options.numbered ? lineNumbers() : [],
      history(),
      options.extra,
      keys,
      layerFields,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": options.label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        const text = docChanged ? state.doc.toString() : this.#text;
        if (text === this.#text) return;
        this.#text = text;
        options.onEdit();
      }),
    ];
    this.#view = new EditorView({ parent: options.parent, root: options.parent.getRootNode() as ShadowRoot });
    this.reset("");
  }

  get text(): string {
    return this.#text;
  }

  /** A new text, with nothing to undo. */
  reset(text: string): void {
    this.#text = text;
    const extensions = [this.#extensions, this.#access.of(accessFor(this.#readonly))];
    this.#view.setState(EditorState.create({ doc: text, extensions }));
  }

  /** Changes only the part that differs, so that the cursor and the colours stay, and Undo takes it back. */
  changeTo(text: string): void {
    const old = this.#text;
    if (text === old) return;
    const shorter = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === text[head]) head++;
    while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    this.#text = text;
    this.#view.dispatch({
      changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
    });
  }

  set readonly(readonly: boolean) {
    if (readonly === this.#readonly) return;
    this.#readonly = readonly;
    this.#view.dispatch({ effects: this.#access.reconfigure(accessFor(readonly)) });
  }

  paint(layer: Layer, paints: readonly Paint[]): void {
    const { length } = this.#text;
    const marks = paints
      .filter(({ from, to }) => from < to && to <= length)
      .map(({ from, to, class: name, title }) =>
        Decoration.mark({ class: name, attributes: title ? { title } : undefined }).range(from, to),
      );
    this.#view.dispatch({ effects: repaint.of({ layer, decorations: Decoration.set(marks, true) }) });
  }

  insert(text: string): void {
    this.#view.dispatch(this.#view.state.replaceSelection(text), { scrollIntoView: true, userEvent: "input" });
    this.#view.focus();
  }

  show(from: number, to: number): void {
    const { length } = this.#text;
    select(this.#view, Math.min(from, length), Math.min(to, length), true);
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }
}

function accessFor(readonly: boolean): Extension {
  return [EditorState.readOnly.of(readonly), EditorView.editable.of(!readonly)];
}
