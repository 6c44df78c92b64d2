/** Typing what is not on the keyboard: buttons, backslash words and completion. */

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Analysis } from "#wasm";

/** Each sign, its name, and the words that give it after a backslash. */
export const symbols = [
  ["¬", "not", ["not", "neg", "lnot"]],
  ["∧", "and", ["and", "land", "wedge"]],
  ["∨", "or", ["or", "lor", "vee"]],
  ["→", "implies", ["to", "implies", "rightarrow"]],
  ["↔", "if and only if", ["iff", "leftrightarrow"]],
  ["∀", "for all", ["forall", "all"]],
  ["∃", "there exists", ["exists", "ex"]],
  ["≠", "differs from", ["neq", "ne"]],
] as const;

const signs = new Map<string, string>(symbols.flatMap(([sign, , words]) => words.map((word) => [word, sign] as const)));

/** Not the backslash of the connective `/\`. */
const backslashWord = /(?<!\/)\\([a-z]*)$/;

/** A backslash word becomes its sign when the character after it is typed. `analysis` gives the latest one. */
function shortcuts(analysis: () => Analysis | undefined): Extension {
  return EditorView.inputHandler.of((view, from, to, typed) => {
    if (typed.length !== 1 || /[a-z]/i.test(typed) || (analysis()?.format ?? "nrcl") !== "nrcl") return false;
    const [found = "", word = ""] = backslashWord.exec(view.state.sliceDoc(Math.max(from - 20, 0), from)) ?? [];
    const sign = signs.get(word);
    if (!sign) return false;
    const start = from - found.length;
    const insert = typed === " " && "¬∀∃".includes(sign) ? sign : sign + typed;
    view.dispatch({
      changes: { from: start, to, insert },
      selection: { anchor: start + insert.length },
      userEvent: "input",
    });
    return true;
  });
}

function complete(context: CompletionContext, analysis: Analysis | undefined): CompletionResult | null {
  const command = context.matchBefore(backslashWord);
  if (command && analysis?.format === "nrcl") {
    const options = symbols.map(([sign, , [word]]): Completion => ({ label: `\\${word}`, detail: sign, apply: sign }));
    return { from: command.from, options };
  }
  const word = /[\p{L}\p{N}_]*$/u.exec(context.state.sliceDoc(Math.max(context.pos - 80, 0), context.pos))?.[0] ?? "";
  // One letter is most often a variable, and complete as it is.
  if (!analysis || (word.length < 2 && !context.explicit)) return null;
  const fitting = analysis.names.filter(({ label }) => label !== word && label.startsWith(word));
  return { from: context.pos - word.length, options: fitting };
}

export function typingHelp(analysis: () => Analysis | undefined): Extension {
  // Nothing is chosen until Tab or an arrow key says so, so that Enter always begins a new line.
  const override = [(context: CompletionContext) => complete(context, analysis())];
  return [shortcuts(analysis), autocompletion({ override, icons: false, selectOnOpen: false })];
}
