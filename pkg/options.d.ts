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
export declare const defaultOptions: Required<Options>;
export declare const optionRules: Record<keyof Options, {
    expected: string;
    accepts(value: unknown): boolean;
}>;
/** The options among `source` that have a legal value. */
export declare function legalOptions(source: object): Options;
