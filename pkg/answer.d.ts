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
 * How a problem ended, as a word of the SZS ontology.
 */
export type Status = "Satisfiable" | "Unsatisfiable" | "Theorem" | "CounterSatisfiable" | "Timeout" | "MemoryOut" | "Error" | "SyntaxError" | "SemanticError" | "InputError" | "Inappropriate";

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
 * A variable or an element, by name.
 */
export type Argument = { var: string } | { const: string };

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
 * Whether a diagnostic makes the input be refused.
 */
export type Severity = "error" | "warning";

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
