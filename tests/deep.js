// Satisfiable problems that are nested `depth` deep, in each way that the formats allow.

export function deepProblems(depth) {
  const nest = (open, core, close) => {
    const levels = Array.from({ length: depth }, (_, level) => open(level));
    return levels.join("") + core + close.repeat(depth);
  };
  const smt = (term) => `(declare-const p Bool)(declare-const q Bool)(assert ${term})(check-sat)`;
  return {
    brackets: nest(() => "(", "p", ")"),
    negations: nest(() => "~", "p", ""),
    alternation: nest((level) => `(p${level} ${"&|"[level % 2]} `, "q", ")"),
    equivalences: nest((level) => `(p${level} <-> `, "q", ")"),
    quantifiers: nest((level) => `forall x${level}. `, "p(x0)", ""),
    "TPTP brackets": `fof(a, axiom, ${nest((level) => `(p${level} ${"&|"[level % 2]} `, "q", ")")}).`,
    "TPTP negations": `fof(a, axiom, ${nest(() => "~ ", "p", "")}).`,
    "SMT-LIB alternation": smt(nest((level) => `(${["and", "or"][level % 2]} p `, "q", ")")),
    "SMT-LIB lets": smt(nest(() => "(let ((q (xor p q))) ", "q", ")")),
  };
}
