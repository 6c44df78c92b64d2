use super::*;
use crate::explain::Subject;

const PAPER: [&str; 4] = ["P(x, y, z); x ≠ c", "P(b, y, z)", "¬P(c, y, z); (y, z) ≠ (v, v)", "Q(x, y)"];

fn whole_run(explainer: &mut Explainer, decisions: Option<&[&str]>) -> Vec<Moment> {
    let length = moment(explainer, usize::MAX, decisions).step;
    (0..=length).map(|step| moment(explainer, step, decisions)).collect()
}

#[test]
fn the_run_of_section_3_3_can_be_played_by_hand() {
    let run = whole_run(&mut explainer(&example("paper-run"), Strategy::Regular), Some(&PAPER));
    let rules: Vec<&str> = run.iter().map(|moment| &moment.rule[..]).collect();
    let round = "Decide Propagate Conflict Resolve Skip Factorize Factorize Backjump Propagate";
    assert_eq!(rules.join(" "), format!("Start Propagate {round} {round} Decide Decide Success"));
    let end = run.last().unwrap();
    let learned: Vec<String> = end
        .learned
        .items
        .iter()
        .map(|line| format!("{} {}", line.source.name, plain(&line.clause)))
        .collect();
    assert_eq!(learned, ["C5 ¬P(a,x,y)", "C6 ¬P(b,x,y)"]);
    assert_eq!((end.level, plain(&end.indicator)), (-1, "⊤".to_owned()));
    for moment in &run {
        let in_conflict = matches!(&moment.rule[..], "Conflict" | "Resolve" | "Skip" | "Factorize");
        assert_eq!((moment.graph.is_some(), plain(&moment.indicator) != "⊤"), (in_conflict, in_conflict));
    }
}

#[test]
fn a_sentence_has_the_clause_the_substitution_and_the_constraint() {
    let mut explainer =
        explainer("domain {a, b, c}\nA: Q(a, x)\nB: ~P(b)\nC: ~Q(u, w) | P(w) | R(w)", Strategy::Regular);
    let sentences: Vec<String> = whole_run(&mut explainer, Some(&["~P(x); x != b & x != c", "P(c)"]))
        .iter()
        .map(|m| plain(&m.sentence))
        .collect();
    let expected = "In “C”, ¬Q(u,w) ∨ P(w) ∨ R(w), all literals but one are false under {u ← a, w ← b}. That forces R(b).";
    assert!(sentences.iter().any(|sentence| sentence == expected), "{sentences:#?}");
    let mut explainer = super::explainer(&example("paper-run"), Strategy::Regular);
    assert!(plain(&moment(&mut explainer, 3, Some(&PAPER)).sentence).contains("x ≠ c"));
}

#[test]
fn the_run_waits_for_the_student() {
    let mut explainer = explainer(&example("paper-run"), Strategy::Regular);
    let waiting = moment(&mut explainer, 50, Some(&[]));
    assert_eq!((waiting.step, waiting.length, waiting.complete), (1, 1, true));
    for candidate in waiting.candidates.unwrap() {
        let objection = explainer.propose(&position(1, Some(&[])), &candidate.text, &free()).unwrap();
        assert!(
            !candidate.text.starts_with('#') && objection.is_none_or(|why| why.contains("is blocked by"))
        );
    }
    assert!(moment(&mut explainer, 1, None).candidates.is_none());
    assert!(moment(&mut explainer, 1, Some(&PAPER)).candidates.unwrap()[0].taken);
}

#[test]
fn an_illegal_decision_is_explained() {
    let mut explainer = explainer(&example("paper-blocked"), Strategy::Regular);
    let mut objection = |text| {
        explainer.propose(&position(1, Some(&["~Q(x, y)"])), text, &free()).unwrap().map(|why| plain(&why))
    };
    let blocked = objection("P(x)").unwrap();
    assert!(blocked.starts_with("P(x) is blocked by C1. It would make the instance ¬P("), "{blocked}");
    assert!(objection("Q(a, x)").unwrap().contains("which ¬Q(x,y) on the trail already defines"));
    assert!(objection("P(x); x != a & x != b & x != c").unwrap().contains("is empty"));
    assert!(objection("P(").is_some() && objection("#99").is_some());
    assert_eq!(objection("P(a)"), None);
    let stale = moment(&mut explainer, 2, Some(&["~Q(x, y)", "P(x)"]));
    assert!(stale.warning.unwrap().starts_with("Decision 2 cannot be taken"));
}

#[test]
fn the_example_of_a_blocking_clause_learns_one() {
    let mut explainer = explainer(&example("paper-blocking"), Strategy::Regular);
    let run = whole_run(&mut explainer, Some(&["¬R(x, y); (x, y) ≠ (v, v)", "¬P(x)"]));
    assert!(run.iter().any(|moment| moment.sentence.starts_with("Case 3")));
}

#[test]
fn a_step_is_the_same_however_it_is_reached() {
    let mut text = String::new();
    for pigeon in 0..6 {
        text += &((0..5).map(|hole| format!("in({pigeon}, h{hole})")).collect::<Vec<_>>().join(" | ") + "\n");
        for (other, hole) in (0..pigeon).flat_map(|other| (0..5).map(move |hole| (other, hole))) {
            text += &format!("~in({pigeon}, h{hole}) | ~in({other}, h{hole})\n");
        }
    }
    let (mut forwards, mut jumping) =
        (explainer(&text, Strategy::Regular), explainer(&text, Strategy::Regular));
    let length = moment(&mut jumping, usize::MAX, None).step;
    assert!(length > 64 * 17, "{length} steps do not thin the checkpoints out");
    let state = |moment: Moment| format!("{} {:?} {:?}", moment.sentence, moment.trail, moment.learned);
    let steps: Vec<usize> = (0..=length).step_by(length / 40).collect();
    let expected: Vec<String> = steps.iter().map(|&step| state(moment(&mut forwards, step, None))).collect();
    for (&step, expected) in steps.iter().zip(expected).rev() {
        assert_eq!(state(moment(&mut jumping, step, None)), expected);
    }
}

#[test]
fn next_conflict_visits_each_conflict_in_turn() {
    let mut explainer = explainer(&example("pigeons"), Strategy::Regular);
    let run = whole_run(&mut explainer, None);
    let mut step = 0;
    for conflict in run.iter().filter(|moment| moment.rule == "Conflict") {
        assert!(run[step].conflict_ahead);
        step = explainer.moment(&request(position(step, None), Seek::Conflict), &free()).unwrap().step;
        assert_eq!(step, conflict.step);
        super::proof::assert_well_laid_out(conflict.graph.as_ref().unwrap());
    }
    assert!(step > 0 && !run[step].conflict_ahead);
    assert_eq!(plain(&run.last().unwrap().indicator), "⊥");
}

#[test]
fn every_step_of_random_runs_can_be_told() {
    for text in random_texts(100) {
        let run = whole_run(&mut explainer(&text, Strategy::Regular), None);
        assert!(matches!(&run.last().unwrap().rule[..], "Success" | "Failure"), "{text}");
        assert!(
            run.iter().all(|moment| moment.sentence.matches('\u{E000}').count() % 2 == 0
                && moment.sentence.ends_with('.')),
            "{text}"
        );
    }
}

#[test]
fn a_run_is_exported_whole() {
    let mut explainer = explainer(&example("paper-run"), Strategy::Regular);
    let subject = Subject::Run(position(0, Some(&PAPER)));
    let latex = explainer.latex(&subject, &free()).unwrap();
    assert!(latex.contains("2.\\ & \\text{Decide} && {(P(x,y,z); x \\neq c)}^{1} \\\\"), "{latex}");
    let json = serde_json::to_value(explainer.data(&subject, &free()).unwrap()).unwrap();
    assert_eq!((&json["complete"], &json["steps"][21]["rule"]), (&true.into(), &"Success".into()));
}
