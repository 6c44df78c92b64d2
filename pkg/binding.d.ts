/* tslint:disable */
/* eslint-disable */
/**
 * A box, placed by the middle of its top edge.
 */
export interface DiagramNode {
    id: number;
    kind: NodeKind;
    text: Marked;
    caption: Marked;
    /**
     * The text and the caption in full.
     */
    title: string;
    x: number;
    y: number;
    width: number;
    height: number;
}

/**
 * A constrained literal: the instances of a literal that satisfy each of some disequations.
 */
export interface ModelLiteral {
    /**
     * The predicate's name.
     */
    predicate: string;
    /**
     * Whether its atoms are true.
     */
    positive: boolean;
    /**
     * A variable ranges over the sort of its position.
     */
    args: Argument[];
    /**
     * None at all is ⊤.
     */
    constraint: Mismatch[];
}

/**
 * A disequation. It is violated when the values of its left side are an instance of its right side.
 */
export interface Mismatch {
    /**
     * Variables of the literal.
     */
    lhs: string[];
    /**
     * Its variables are its own.
     */
    rhs: Argument[];
}

/**
 * A few words on a further place.
 */
export interface Label {
    /**
     * The words.
     */
    message: string;
    /**
     * The place.
     */
    place: Place;
}

/**
 * A further name of an element.
 */
export interface Alias {
    /**
     * A constant, or a ground term such as `f(a)`.
     */
    name: string;
    /**
     * The element that it denotes.
     */
    element: string;
    /**
     * The sort of both.
     */
    sort: string;
}

/**
 * A later edit overrides an earlier one.
 */
export type Edit = { toggle: GroundAtom } | { text: string };

/**
 * A name to complete a word with.
 */
export interface Suggestion {
    label: string;
    /**
     * What it names.
     */
    detail: string;
}

/**
 * A predicate.
 */
export interface Declaration {
    /**
     * Two predicates of different arities may have the same.
     */
    name: string;
    /**
     * The sort of each argument.
     */
    sorts: string[];
}

/**
 * A problem and how to solve it.
 */
export interface Job {
    text: string;
    /**
     * Its extension may decide the format.
     */
    name: string;
    /**
     * What an `include` may name, and its text.
     */
    files: [string, string][];
    strategy: Strategy;
    /**
     * Seconds, for each call.
     */
    timeLimit: number;
    /**
     * Megabytes.
     */
    memoryLimit: number;
    seed: number;
}

/**
 * A statement that a refutation uses.
 */
export interface CoreStatement {
    /**
     * Its label.
     */
    name: string | null;
    /**
     * As it was typed.
     */
    text: string;
    /**
     * Where it stands.
     */
    place: Place;
}

/**
 * A stretch of the input.
 */
export interface Place {
    /**
     * The name of the included file that it is in, unless it is in the problem itself.
     */
    file?: string;
    /**
     * The line of its start, from 1.
     */
    line: number;
    /**
     * The column of its start, from 1, in characters.
     */
    column: number;
    /**
     * Its start, in bytes of the text as UTF-8.
     */
    start: number;
    /**
     * One past its last byte.
     */
    end: number;
}

/**
 * A variable or an element, by name.
 */
export type Argument = { var: string } | { const: string };

/**
 * All that is known of a problem after solving it. Keys that do not apply are left out.
 */
export interface Answer {
    /**
     * How it ended.
     */
    status: Status;
    /**
     * Whether there is a model or a refutation that passed the independent checker.
     */
    checked: boolean;
    /**
     * With a model: the elements of each sort.
     */
    domains?: Record<string, string[]>;
    /**
     * With a model: each name or ground term that is not itself listed as an element.
     */
    aliases?: Alias[];
    /**
     * With a model: the user's predicates.
     */
    predicates?: Declaration[];
    /**
     * Pairwise disjoint literals over the user's predicates. An atom that none covers is false.
     */
    model?: ModelLiteral[];
    /**
     * With a refutation: the statements that it uses.
     */
    core?: CoreStatement[];
    /**
     * The errors of a refusal, and any warnings.
     */
    diagnostics?: Diagnostic[];
    /**
     * With the status `Error`: what went wrong.
     */
    error?: string;
    /**
     * The model or proof as text, where the command was asked for it.
     */
    evidence?: string;
    /**
     * How much work it took.
     */
    stats: Stats;
}

/**
 * An arrow between two nodes' ids. It passes its points downwards, and crosses no box.
 */
export interface Link {
    from: number;
    to: number;
    points: [number, number][];
}

/**
 * An edit that an editor can apply.
 */
export interface Fix {
    /**
     * What it does.
     */
    title: string;
    /**
     * What to replace. It is empty for an insertion.
     */
    place: Place;
    /**
     * What to put there.
     */
    text: string;
}

/**
 * Bytes of the problem's text.
 */
export interface TextRange {
    start: number;
    end: number;
}

/**
 * Counts of rule applications, over all tactics tried.
 */
export interface Stats {
    /**
     * Applications of Decide.
     */
    decisions: number;
    /**
     * Applications of Propagate.
     */
    propagations: number;
    /**
     * Applications of Conflict.
     */
    conflicts: number;
    /**
     * Clauses learned by Backjump.
     */
    learned: number;
}

/**
 * How a problem ended, as a word of the SZS ontology.
 */
export type Status = "Satisfiable" | "Unsatisfiable" | "Theorem" | "CounterSatisfiable" | "Timeout" | "MemoryOut" | "Error" | "SyntaxError" | "SemanticError" | "InputError" | "Inappropriate";

/**
 * How one step follows.
 */
export interface Derivation {
    index: number;
    sentence: Marked;
    source: Citation | null;
    premises: UsedPremise[];
}

/**
 * How to search.
 */
export type Strategy = "auto" | "regular";

/**
 * One literal of a chain. The lines below it that are one deeper are its reasons.
 */
export interface Because {
    depth: number;
    literal: Marked;
    /**
     * It leads up to the sources, if there are any.
     */
    how: Marked;
    sources: Citation[];
    /**
     * Its atom, where its reasons were left out.
     */
    further: GroundAtom | null;
}

/**
 * Something that gives atoms their values.
 */
export type Scene = { model: number } | { run: RunPosition } | { guess: Edit[] } | { separating: Comparison };

/**
 * Something wrong with the input.
 */
export interface Diagnostic {
    /**
     * How bad it is.
     */
    severity: Severity;
    /**
     * What it is, in the user's own names.
     */
    message: string;
    /**
     * Where it is.
     */
    place: Place;
    /**
     * Other places that matter.
     */
    labels: Label[];
    /**
     * What would help.
     */
    help?: string;
    /**
     * Alternative edits, the likeliest first.
     */
    fixes: Fix[];
}

/**
 * The clauses that a text became.
 */
export interface ClauseList {
    /**
     * The first few hundred.
     */
    clauses: string[];
    total: number;
}

/**
 * The elements of a sort, or the propositions.
 */
export interface Axis {
    size: number;
    /**
     * The length of the longest name among the first and the last ones.
     */
    longest: number;
    /**
     * The first names.
     */
    elements: string[];
}

/**
 * Up to `size` items of a list of `total`, starting with number `from`.
 */
export interface Page<T> {
    from: number;
    size: number;
    total: number;
    items: T[];
}

/**
 * What an exercise says to an attempt.
 */
export interface Feedback {
    grade: Grade;
    sentence: Marked;
    /**
     * The statement that the sentence is about.
     */
    source: Citation | null;
    /**
     * The attempt as text, for the host page.
     */
    response: string;
}

/**
 * Whether a diagnostic makes the input be refused.
 */
export type Severity = "error" | "warning";

/**
 * With no predicate it is a proposition, and its one argument says which.
 */
export interface GroundAtom {
    predicate: number | null;
    args: number[];
}

/**
 * `count` elements for the argument at `position`.
 */
export interface Stretch {
    position: number;
    from: number;
    count: number;
}

export interface Analysis {
    format: Format;
    /**
     * The start and end of each, in bytes, and its class.
     */
    tokens: [number, number, string][];
    names: Suggestion[];
    diagnostics: Diagnostic[];
}

export interface AskRequest {
    model: number;
    question: Question;
}

export interface Candidate {
    literal: Marked;
    /**
     * What to put among the decisions to take it.
     */
    text: string;
    /**
     * Whether the decisions already have it at this point.
     */
    taken: boolean;
}

export interface Citation {
    /**
     * Empty for a statement without a label, which the page names by its line.
     */
    name: string;
    /**
     * None for what is not in the editor.
     */
    span: TextRange | null;
}

export interface ClauseLine {
    source: Citation;
    clause: Marked;
    /**
     * Whether the step is about it.
     */
    fresh: boolean;
}

export interface Comparison {
    /**
     * The teacher's formula.
     */
    solution: string;
    /**
     * The student's.
     */
    response: string;
}

export interface Diagram {
    width: number;
    height: number;
    nodes: DiagramNode[];
    links: Link[];
}

export interface Finding {
    /**
     * If not, the sentence says what is wrong with the question.
     */
    understood: boolean;
    sentence: Marked;
    reasons: Because[];
    /**
     * All statements that the reasons rest on.
     */
    sources: Citation[];
}

export interface Grid {
    rows: string[];
    columns: string[];
    /**
     * The names of the arguments of the atom that the slice goes through.
     */
    through: string[];
    /**
     * Row by row: one more than the index of the covering literal, with its sign, or 0 for an undefined atom.
     */
    cells: number[];
}

export interface GridRequest {
    scene: Scene;
    through: GroundAtom;
    down: Stretch | null;
    across: Stretch;
}

export interface LiteralLine {
    index: number;
    positive: boolean;
    literal: Marked;
    ground: boolean;
    reading: Marked;
    /**
     * How many it covers. Empty where that is costly to count.
     */
    atoms: string;
    /**
     * The arguments of one of them.
     */
    sample: number[];
}

export interface LiteralsRequest {
    scene: Scene;
    predicate: number | null;
    from: number;
    holding: number | null;
}

export interface Moment {
    step: number;
    /**
     * How many steps are known, and whether those are all.
     */
    length: number;
    complete: boolean;
    /**
     * Some of the steps that are a Conflict, evenly chosen.
     */
    conflicts: number[];
    conflictAhead: boolean;
    /**
     * How many times Decide has been applied.
     */
    decided: number;
    rule: string;
    sentence: Marked;
    /**
     * The clause that the step is about.
     */
    sources: Citation[];
    trail: Page<TrailLine>;
    clauses: Page<ClauseLine>;
    learned: Page<ClauseLine>;
    level: number;
    indicator: Marked;
    graph: Diagram | null;
    /**
     * Present where it is the student's turn to decide.
     */
    candidates: Candidate[] | null;
    warning: Marked | null;
}

export interface MomentRequest {
    position: RunPosition;
    seek: Seek;
    /**
     * Where the pages of the three lists start. By default they show what the step is about.
     */
    trail: number | null;
    clauses: number | null;
    learned: number | null;
}

export interface Outline {
    /**
     * The elements of each sort, and which names denote the same.
     */
    domains: Marked[];
    axes: Axis[];
    relations: Page<Relation>;
}

export interface OutlineRequest {
    scene: Scene;
    from: number;
}

export interface ProofLine {
    /**
     * Its number, less one.
     */
    index: number;
    clause: Marked;
    /**
     * The rule, its premises and their unifier.
     */
    justification: Marked;
    source: Citation | null;
}

export interface ProofPage {
    summary: Marked;
    core: Citation[];
    lines: Page<ProofLine>;
    chosen: Derivation | null;
    graph: Diagram;
}

export interface ProofRequest {
    from: number;
    chosen: number | null;
    root: number | null;
}

export interface ProposeRequest {
    position: RunPosition;
    literal: string;
}

export interface Relation {
    predicate: number | null;
    name: Marked;
    /**
     * For each argument, an index into the outline's axes.
     */
    axes: number[];
    /**
     * The arguments of an atom worth showing first.
     */
    sample: number[];
}

export interface RunPosition {
    /**
     * How many rules have been applied.
     */
    step: number;
    /**
     * Present when playing by hand: the literal of each Decide in turn, or "" for the solver's choice. The run
     * waits at the first Decide that has none.
     */
    decisions: string[] | null;
}

export interface TrailLine {
    index: number;
    level: number;
    positive: boolean;
    literal: Marked;
    /**
     * The name of a clause, or none for a decision.
     */
    reason: string | null;
    /**
     * Whether the step is about it.
     */
    fresh: boolean;
}

export interface UsedPremise {
    index: number;
    /**
     * Its clause, the substitution and the instance.
     */
    text: Marked;
}

export type Format = "nrcl" | "tptp" | "smtlib" | "dimacs";

export type Grade = "right" | "wrong" | "unread" | "open";

export type Marked = string;

export type NodeKind = "given" | "decision" | "derived" | "contradiction" | "cut";

export type Question = { atom: GroundAtom } | { text: string };

export type Seek = "step" | "conflict";

export type Subject = { model: number } | { run: RunPosition } | "proof";


/**
 * One job, with what has been worked out about it. Any call can redo that work, so a session may be dropped and
 * opened again between two calls.
 */
export class Session {
    free(): void;
    [Symbol.dispose](): void;
    another(request: number): Marked | null;
    ask(request: AskRequest): Finding;
    exportProblem(target: "tptp" | "smtlib" | "latex"): string;
    grid(request: GridRequest): Grid;
    hasGoal(_request: unknown): boolean;
    /**
     * The text is made here, so that a long run does not hold up the page.
     */
    json(request: Subject): string;
    judgeFormula(request: Comparison): Feedback;
    judgeGuess(request: Edit[]): Feedback;
    latex(request: Subject): string;
    literals(request: LiteralsRequest): Page<LiteralLine>;
    moment(request: MomentRequest): Moment;
    constructor(job: Job, on_progress: (stats: Stats) => void);
    outline(request: OutlineRequest): Outline;
    proof(request: ProofRequest): ProofPage;
    propose(request: ProposeRequest): Marked | null;
    readAs(): ClauseList;
    solve(): Answer;
    vocabulary(request: string): Marked;
}

export function analyse(job: Job): Analysis;

export function decodeFile(bytes: Uint8Array | number[]): string;

export function formatOf(text: string): Format;

/**
 * A seed from the system's randomness, short enough to write down.
 */
export function freshSeed(): number;

/**
 * Has each panic logged with its stack, and its message passed to `listener`, before the trap that follows it.
 */
export function onPanic(listener: (message: string) => void): void;

/**
 * The JSON in a link's fragment, which is given without its `#`.
 */
export function unpackLink(fragment: string): string;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_session_free: (a: number, b: number) => void;
    readonly analyse: (a: any) => [number, number, number];
    readonly decodeFile: (a: number, b: number) => [number, number];
    readonly formatOf: (a: number, b: number) => [number, number];
    readonly freshSeed: () => [number, number, number];
    readonly onPanic: (a: any) => void;
    readonly session_another: (a: number, b: any) => [number, number, number];
    readonly session_ask: (a: number, b: any) => [number, number, number];
    readonly session_exportProblem: (a: number, b: number, c: number) => [number, number, number, number];
    readonly session_grid: (a: number, b: any) => [number, number, number];
    readonly session_hasGoal: (a: number, b: any) => [number, number, number];
    readonly session_json: (a: number, b: any) => [number, number, number];
    readonly session_judgeFormula: (a: number, b: any) => [number, number, number];
    readonly session_judgeGuess: (a: number, b: any) => [number, number, number];
    readonly session_latex: (a: number, b: any) => [number, number, number];
    readonly session_literals: (a: number, b: any) => [number, number, number];
    readonly session_moment: (a: number, b: any) => [number, number, number];
    readonly session_new: (a: any, b: any) => [number, number, number];
    readonly session_outline: (a: number, b: any) => [number, number, number];
    readonly session_proof: (a: number, b: any) => [number, number, number];
    readonly session_propose: (a: number, b: any) => [number, number, number];
    readonly session_readAs: (a: number) => [number, number, number];
    readonly session_solve: (a: number) => [number, number, number];
    readonly session_vocabulary: (a: number, b: any) => [number, number, number];
    readonly unpackLink: (a: number, b: number) => [number, number, number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
