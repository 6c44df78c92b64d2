/** The ways in which work can fail. Each message says what happened and what to do. */

/** The module or a worker could not be loaded. */
export class LoadFault extends Error {}

/** A worker was given up in the middle of its task, because it was past a limit. */
export class LimitFault extends Error {
  constructor(readonly status: "Timeout" | "MemoryOut") {
    super(status === "Timeout" ? "This took longer than the time limit." : "This needs more memory than there is.");
  }
}

export function workerFault(cause: string): LoadFault {
  return new LoadFault(
    `The solver's worker could not start (${cause}). ` +
      "If this site has a Content Security Policy, it must allow worker-src blob: and script-src 'wasm-unsafe-eval'.",
  );
}

export function trapFault(cause: string): Error {
  return new Error(`Internal error in the solver (${cause}). Nothing was lost. Please report this problem.`);
}

export const isAbort = (error: unknown): boolean => error instanceof Error && error.name === "AbortError";

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
