/** Under the editor: Solve and Stop, the options, and "read as". */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { defaultOptions, legalOptions, type Options } from "../engine/options.ts";
import { ask, PooledRun } from "../engine/run.ts";
import type { Workbench } from "./workbench.ts";

type Drawer = "options" | "reading";

export class Controls {
  #drawer?: Drawer;
  #reading?: { readonly of: unknown[]; readonly run: AbortController; content: unknown };

  constructor(
    private readonly bench: Workbench,
    private readonly redraw: () => void,
  ) {}

  #toggle(drawer: Drawer, title: string): TemplateResult {
    const toggle = (): void => {
      this.#drawer = this.#drawer === drawer ? undefined : drawer;
      this.redraw();
    };
    return html`<button class="quiet drawer" aria-expanded=${this.#drawer === drawer} @click=${toggle}>${title}</button>`;
  }

  #set(key: keyof Options, value: unknown): void {
    const legal = legalOptions({ [key]: value });
    if (key in legal) this.bench.configure({ options: { ...this.bench.settings.options, ...legal } });
  }

  #options(): TemplateResult {
    const { strategy, timeLimit, seed } = { ...defaultOptions, ...this.bench.settings.options };
    const number = (key: "timeLimit" | "seed", value: number, step: string): TemplateResult => html`
      <input type="number" min="0" step=${step} .value=${String(value)}
        @input=${({ target }: Event) => this.#set(key, (target as HTMLInputElement).valueAsNumber)}
        @blur=${({ target }: Event) => {
          (target as HTMLInputElement).value = String(value);
        }}>`;
    const reseed = (): unknown =>
      ask("freshSeed", undefined).then((fresh) => this.#set("seed", fresh), this.bench.fail);
    return html`
      <div class="row options">
        <label>Strategy
          <select .value=${live(strategy)} @change=${({ target }: Event) => this.#set("strategy", (target as HTMLSelectElement).value)}>
            <option value="auto" ?selected=${strategy === "auto"}>auto (fastest)</option>
            <option value="regular" ?selected=${strategy === "regular"}>regular (paper)</option>
          </select>
        </label>
        <label>Time limit (s) ${number("timeLimit", timeLimit, "any")}</label>
        <label>Seed ${number("seed", seed, "1")}</label>
        <button title="Draw a fresh seed" @click=${reseed}>Random</button>
      </div>`;
  }

  async #read(signal: AbortSignal): Promise<TemplateResult> {
    const run = new PooledRun(this.bench.job(await this.bench.layout(signal)));
    try {
      const reading = await run.call("readAs", undefined, signal);
      const rest = reading.total - reading.clauses.length;
      return html`
        <ol class="math">${reading.clauses.map((clause) => html`<li>${clause}</li>`)}</ol>
        ${reading.total === 0 ? html`<p class="muted">No clauses.</p>` : nothing}
        ${rest > 0 ? html`<p class="muted">… and ${rest.toLocaleString("en")} more.</p>` : nothing}`;
    } finally {
      run.close();
    }
  }

  /** It follows the text while it is open. The old clauses stay until the new ones come. */
  #readAs(): TemplateResult {
    const of = [this.bench.boxes, this.bench.settings.files];
    if (of.some((input, index) => input !== this.#reading?.of[index])) {
      this.#reading?.run.abort();
      const reading = { of, run: new AbortController(), content: this.#reading?.content };
      this.#reading = reading;
      const show = (content: unknown): void => {
        if (!reading.run.signal.aborted) reading.content = content;
        this.redraw();
      };
      this.#read(reading.run.signal).then(show, (error: Error) => show(html`<p class="muted">${error.message}</p>`));
    }
    return html`<div class="reading" role="region" aria-label="Read as" tabindex="0">${this.#reading?.content}</div>`;
  }

  render(): unknown {
    const { bench } = this;
    if (bench.concealed) return nothing;
    const stop = ({ target }: Event): void => {
      bench.stop();
      // The button is about to be disabled, and the focus would be lost with it.
      ((target as Element).previousElementSibling as HTMLElement).focus();
    };
    // The clauses would give the background away.
    const readable = bench.shows("options") && !bench.settings.background;
    return html`
      <div class="row controls">
        <button class="primary" title="Ctrl+Enter" aria-keyshortcuts="Control+Enter" @click=${() => bench.solve()}>Solve</button>
        <button class="stop" ?disabled=${!bench.solving && bench.calls === 0} @click=${stop}>Stop</button>
        <span class="gap"></span>
        ${readable ? this.#toggle("reading", "Read as") : nothing}
        ${bench.shows("options") ? this.#toggle("options", "Options") : nothing}
      </div>
      ${this.#drawer === "options" ? this.#options() : nothing}
      ${this.#drawer === "reading" && readable ? this.#readAs() : nothing}`;
  }
}
