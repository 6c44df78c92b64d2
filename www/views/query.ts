import { html, nothing, type ReactiveController, type ReactiveControllerHost } from "lit";
import type { Method, Request, Response, Run } from "../contract.ts";

type Host = ReactiveControllerHost & { readonly run: Run };

/**
 * Keeps `value` the reply to whatever `request` gives now. One call is under way at a time and requests in between
 * are dropped, so dragging a slider builds no queue. The old value stays until the new one is there.
 */
export class Query<M extends Method> implements ReactiveController {
  value?: Response<M>;
  /** The request that `value` answers. */
  answered?: Request<M>;
  error?: string;
  busy = false;
  private sent?: string;

  constructor(
    private readonly host: Host,
    private readonly method: M,
    private readonly request: () => Request<M> | undefined,
    private readonly arrived?: (value: Response<M>, request: Request<M>) => void,
  ) {
    host.addController(this);
  }

  hostUpdate(): void {
    const request = this.request();
    const key = JSON.stringify(request);
    if (this.busy || key === this.sent) return;
    this.sent = key;
    this.error = undefined;
    if (request === undefined) this.value = undefined;
    else void this.send(request);
  }

  /** Whether nothing newer was asked for since the last call went out. */
  get current(): boolean {
    return JSON.stringify(this.request()) === this.sent;
  }

  private async send(request: Request<M>): Promise<void> {
    this.busy = true;
    try {
      this.value = await this.host.run.call(this.method, request);
      this.answered = request;
      if (this.current) this.arrived?.(this.value, request);
    } catch (error) {
      this.error = messageOf(error);
    }
    this.busy = false;
    this.host.requestUpdate();
  }

  /** What went wrong, if anything did. */
  trouble(): unknown {
    const again = (): void => {
      this.sent = undefined;
      this.host.requestUpdate();
    };
    if (this.error)
      return html`<p class="note warn" role="alert">${this.error} <button class="link" @click=${again}>Try again</button></p>`;
    return this.busy && this.value === undefined ? html`<p class="muted waiting">Working…</p>` : nothing;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error && error.name !== "AbortError" ? error.message : "Stopped.";
}
