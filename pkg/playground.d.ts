/** The one script of a page: it defines `<nrcl-playground>`, and upgrades Markdown's `nrcl` code blocks. */
export type { AttemptDetail, PlaygroundElement } from "./element.js";
export { solve } from "./index.js";
