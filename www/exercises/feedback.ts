import { html, nothing, type TemplateResult } from "lit";
import type { Feedback } from "#wasm";
import type { Shell } from "../contract.ts";
import { typeset } from "../views/math.ts";
import { cite } from "../views/parts.ts";

const TONES: Record<Feedback["grade"], string> = { right: "good", wrong: "bad", unread: "warn", open: "warn" };

export function drawFeedback({ grade, sentence, source }: Feedback, shell: Shell): TemplateResult {
  return html`<p class="note feedback ${TONES[grade]}">${typeset(sentence)} ${source ? html`(${cite(source, shell)})` : nothing}</p>`;
}
