//! What is printed for other tools is read back, and put to the solver as a question.

use std::collections::HashMap;

use nrcl::{Export, Notation, Outcome, Solver, Status, Strategy};

const SATISFIABLE: [&str; 6] = [
    "domain {a, b, c}. p(x, y) <-> x != y & y != a. q(x, x, b) | r",
    "domain node = {1..4}. domain colour = {red, green}. pred has(node, colour)\n\
     closed edge. edge(1, 2). edge(2, 3). forall x exists z. has(x, z). edge(x, y) & has(x, z) -> ~has(y, z)",
    "fof(f, axiom, a = b & f(a) = c & g(c, f(b)) != c & p(b) & ~p(c) & ? [X] : ~q(X, a)).",
    "domain {e1..e40}. p(x) <-> x != e7",
    "(declare-const |two words| Bool) (assert |two words|)",
    "p cnf 0 0",
];

const UNSATISFIABLE: [&str; 5] = [
    "domain {a, b}. p(a). p(b). exists x. ~p(x)",
    "domain {a, b}. a = b",
    "man(x) -> mortal(x). man(socrates). goal exists y. mortal(y)",
    "fof(f, axiom, a = b & p(f(a)) & ~p(f(b))).",
    "p(x, y) | q(z, w). ~p(a, x) | r(y, y). ~r(a, a) | ~p(b, b). ~q(a, b)",
];

fn outcomes(text: &str) -> [Outcome; 2] {
    [Strategy::Auto, Strategy::Regular].map(|strategy| Solver::new().strategy(strategy).solve(text))
}

fn status(text: &str) -> Status {
    let outcome = Solver::new().solve(text);
    assert!(outcome.status().is_answer(), "{outcome:?}\n{text}");
    outcome.status()
}

/// The name, role, formula and source of each formula that takes one line.
fn lines(text: &str) -> impl Iterator<Item = [&str; 4]> {
    text.lines().map(|line| {
        let [name, role, rest] =
            line[4..line.len() - 2].splitn(3, ", ").collect::<Vec<_>>().try_into().unwrap();
        let end = [", file(", ", inference(", ", introduced("]
            .iter()
            .find_map(|word| rest.find(word))
            .unwrap_or(rest.len());
        [name, role, &rest[..end], &rest[end..]]
    })
}

#[test]
fn an_interpretation_is_consistent_and_implies_the_problem() {
    for text in SATISFIABLE {
        let problem = Solver::new().export(text, Export::Tptp).unwrap();
        for outcome in outcomes(text) {
            let model = outcome.model(Notation::Tptp).unwrap().to_string();
            assert!(model.contains(", interpretation, "), "{model}");
            let model = model.replace(", interpretation, ", ", axiom, ");
            assert_eq!(status(&model), Status::Satisfiable, "{model}");
            for [_, _, formula, _] in lines(&problem).filter(|line| line[1] != "type") {
                assert_eq!(
                    status(&format!("{model}tff(question, conjecture, {formula}).")),
                    Status::Theorem,
                    "{model}{formula}"
                );
            }
        }
    }
}

#[test]
fn an_interpretation_is_as_compact_as_its_model() {
    let outcome = Solver::new().solve("domain {1..500}. p(x, y, z) <-> x != y & y != z");
    assert!(outcome.model(Notation::Tptp).unwrap().to_string().len() < 30 * 500);
}

#[test]
fn each_step_of_a_derivation_follows_from_its_parents() {
    for outcome in UNSATISFIABLE.into_iter().flat_map(outcomes) {
        let proof = outcome.proof(Notation::Tptp).unwrap().to_string();
        let mut formulas = HashMap::new();
        for [name, _, formula, source] in lines(&proof) {
            if source.contains("status(thm)") || source.contains("tautology") {
                let parents =
                    source.rsplit('[').next().unwrap().trim_end_matches("])").split_terminator(", ");
                let axioms: String =
                    parents.map(|parent| format!("fof({parent}, axiom, {}).\n", formulas[parent])).collect();
                assert_eq!(
                    status(&format!("{axioms}fof(step, conjecture, {formula}).")),
                    Status::Theorem,
                    "{name} of\n{proof}"
                );
            }
            assert_eq!(formulas.insert(name, formula), None);
        }
        assert_eq!(lines(&proof).last().unwrap()[2], "$false");
    }
}

#[test]
fn names_stay_text_in_latex_and_on_one_line() {
    let name = "$}%&#_^~</script>\n";
    let declared = format!("(declare-const |{name}| Bool) (assert (! |{name}| :named |{name}2|))");
    let (model, proof) = (
        Solver::new().solve(declared.as_str()),
        Solver::new().solve(format!("{declared} (assert (not |{name}|))")),
    );
    let escaped = r"\$\}\%\&\#\_\textasciicircum{}\textasciitilde{}\textless{}/script\textgreater{} ";
    assert!(model.model(Notation::Latex).unwrap().to_string().contains(&format!(r"\textit{{{escaped}}}")));
    assert!(proof.proof(Notation::Latex).unwrap().to_string().contains(&format!(r"\text{{{escaped}2}}")));
    assert_eq!(proof.proof(Notation::Text).unwrap().to_string().lines().count(), 3);
}

#[test]
fn latex_spells_out_what_pdflatex_cannot_read() {
    let outcome = Solver::new().solve("φ1: Φ(a₁₂) | Ρ(ο) | αβ\n¬Φ(x). ¬Ρ(x). ¬αβ");
    let proof = outcome.proof(Notation::Latex).unwrap().to_string();
    assert!(proof.is_ascii(), "{proof}");
    for part in [r"{\Phi}(a_{12})", "P(o)", r"\text{\ensuremath{{\phi}}1}"] {
        assert!(proof.contains(part), "{part} in {proof}");
    }
}
