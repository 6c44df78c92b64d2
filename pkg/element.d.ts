/** The types of `<nrcl-playground>`, as a host page sees it. */
import type { Answer } from "./answer.js";
export interface PlaygroundElement extends HTMLElement {
    /** The whole problem, domain lines included. Setting it replaces the problem. */
    text: string;
    /** The answer that is shown, unless it is outdated. */
    readonly answer: Answer | undefined;
    /** As the Solve button. It gives nothing if it is stopped, or if the element shows a fault instead. */
    solve(): Promise<Answer | undefined>;
    /** As the Stop button. */
    stop(): void;
}
/** One attempt at an exercise. */
export interface AttemptDetail {
    exercise: "model" | "predict" | "formalise";
    /** The element's `name`, or else its `id`. */
    name: string;
    correct: boolean;
    /** What the student gave, as text. */
    response: string;
}
declare global {
    interface HTMLElementTagNameMap {
        "nrcl-playground": PlaygroundElement;
    }
    interface GlobalEventHandlersEventMap {
        "nrcl-answer": CustomEvent<Answer>;
        "nrcl-attempt": CustomEvent<AttemptDetail>;
    }
}
