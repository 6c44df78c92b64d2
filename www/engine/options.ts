/** The solver's options, and the values that each may take. */

export interface Options {
  /** `regular` is the paper's regular run on the clauses as given. `auto`, the default, is whatever is fastest. */
  strategy?: "auto" | "regular";
  /** In seconds. The default is 60, and `Infinity` lifts the limit. */
  timeLimit?: number;
  /** In megabytes. The default is 1,500, and WebAssembly is never given more than 2,048. */
  memoryLimit?: number;
  /** The same seed gives the same run. The default is 0. */
  seed?: number;
}

export const defaultOptions: Required<Options> = { strategy: "auto", timeLimit: 60, memoryLimit: 1500, seed: 0 };

const positive = (value: unknown): boolean => typeof value === "number" && value > 0;

export const optionRules: Record<keyof Options, { expected: string; accepts(value: unknown): boolean }> = {
  strategy: { expected: '"auto" or "regular"', accepts: (value) => value === "auto" || value === "regular" },
  timeLimit: { expected: "a positive number of seconds", accepts: positive },
  memoryLimit: { expected: "a positive number of megabytes", accepts: positive },
  seed: { expected: "a whole number from 0", accepts: (value) => Number.isSafeInteger(value) && Number(value) >= 0 },
};

/** The options among `source` that have a legal value. */
export function legalOptions(source: object): Options {
  const given = source as Record<string, unknown>;
  const legal = Object.entries(optionRules).filter(([key, rule]) => rule.accepts(given[key]));
  return Object.fromEntries(legal.map(([key]) => [key, given[key]]));
}
