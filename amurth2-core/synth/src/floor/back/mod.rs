//! Finds the way back of a domain, one part at a time. Nothing here is trusted or proved: the floor
//! tests each proposal as it runs.
//!
//! | step | finds |
//! | --- | --- |
//! | `terms` | small terms over the facts about the results |
//! | `examples` | guesses, which match those terms with the fields of sample values |
//! | `offers` | the guesses that are tightest on sample results (`trial`) |
//! | `descents` | searches along a field, where no term is right |

mod descents;
mod examples;
mod offers;
mod terms;
mod trial;

use amurth2_ir::spec::{Op, Term};
use amurth2_pieces::Wanted;
use amurth2_pieces::engine::{MOST_NODES, Region, with_nodes};

use self::examples::{Examples, Offer};
use self::offers::Standing;
use self::terms::Vocabulary;
use self::trial::Trial;
use super::draw::Draw;
use super::model::{Kind, Model, Move, Part};
use super::program::{Fact, Input};

/// How many examples lend their members to the samples, which then have the shapes of the domain.
const LENDERS: usize = 16;

/// Gives each part its moves, and the model what they want. `None` if γ is too large for the floor.
pub fn find(model: &mut Model) -> Option<()> {
    let mut wanted = Wanted {
        bits: false,
        step: false,
        gaps: false,
    };
    for index in 0..model.parts.len() {
        let mut part = model.parts[index].clone();
        if part.fields.is_empty() || model.member.width() == 0 {
            continue;
        }
        let vocabulary = Vocabulary::new(model, &part);
        let facts = vocabulary.facts.iter().cloned();
        (part.inputs).extend(facts.map(|(of, fact)| (fact.variable(of), Input::Fact(of, fact))));
        part.back = model.described(std::slice::from_ref(&part), |domain| {
            with_nodes::<MOST_NODES, _>(&mut |network| {
                let region = Region { network, domain };
                moves((model, &part, region), &vocabulary, &mut wanted)
            })
        })??;
        model.parts[index] = part;
    }
    model.wanted = wanted;
    Some(())
}

fn moves(
    subject: (&Model, &Part, Region),
    vocabulary: &Vocabulary,
    wanted: &mut Wanted,
) -> Option<Vec<Move>> {
    let (model, part, _) = subject;
    let draw = &mut Draw::new([&part.gamma, &part.valid]);
    let mut trial = Trial::new(subject, vocabulary, draw)?;
    let examples = Examples::new(&trial, vocabulary, draw);
    for value in examples.values.iter().take(LENDERS) {
        let mut members = Vec::from_iter((0..48).map(|_| draw.point(&model.member)));
        members.retain(|point| trial.holds(value, point));
        members.truncate(draw.pick(&[2, 3, 4, 6]));
        members.sort();
        members.dedup();
        if !members.is_empty() {
            trial.add(members, draw);
        }
    }
    // A variant by itself is left to the move that tries each.
    let mut guesses = examples.offers(&trial);
    guesses.retain(|guess: &Offer| {
        guess.order.len() > 1
            || !guess
                .order
                .iter()
                .all(|&p| model.fields.is_choice(part.fields[p]))
    });
    let offers = offers::choose(&trial, &guesses);
    let mut standings = offers::standings(&trial, &offers);
    let offer = |offer| Move {
        kind: Kind::Offer,
        steps: Some(offers::respelled(&trial, offer)),
    };
    let mut moves = Vec::from_iter(offers.iter().map(offer));
    moves.extend(descents::choose(&trial, &offers, &mut standings));
    want(&trial, &moves, &standings, wanted);
    Some(moves)
}

/// Adds the facts that the moves ask for, and those without which their answers fail the floor's test.
fn want(trial: &Trial, moves: &[Move], standings: &[Standing], wanted: &mut Wanted) {
    let terms = Term::subterms(moves.iter().flat_map(|step| step.steps.iter().flatten()));
    for term in terms
        .into_iter()
        .filter(|term| matches!(term.op(), Op::Var(_)))
    {
        match &trial.part.inputs[term] {
            Input::Fact(_, Fact::Ones | Fact::Zeros) => wanted.bits = true,
            Input::Fact(_, Fact::Step) => wanted.step = true,
            Input::Fact(_, Fact::Gap { .. } | Fact::After(_) | Fact::Before(_)) => {
                wanted.gaps = true
            }
            _ => {}
        }
    }
    let part = &trial.region.domain.parts[0];
    let passes = |wanted: Wanted| {
        let pairs = trial.samples.iter().zip(standings);
        let covers = |(sample, standing): &(&trial::Sample, &Standing)| {
            (trial.region).covers(part, &standing.value, &sample.results.keeping(wanted))
        };
        pairs.filter(covers).count()
    };
    let mix = |bits, step, gaps| Wanted {
        bits: wanted.bits || bits,
        step: wanted.step || step,
        gaps: wanted.gaps || gaps,
    };
    let (all, others) = (
        mix(true, true, true),
        [(false, false), (false, true), (true, false), (true, true)],
    );
    let mut cheaper = others
        .map(|(bits, step)| mix(bits, step, false))
        .into_iter();
    let most = passes(all);
    *wanted = (cheaper.find(|&wanted| passes(wanted) >= most)).unwrap_or(mix(false, false, true));
}
