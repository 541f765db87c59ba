//! One string inside another: `==`, `starts_with`, `ends_with` and `contains`, between languages.

use super::{Alphabet, Dfa, TooLarge};

/// Where a part must lie in a whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Placement {
    Whole,
    Start,
    End,
    Anywhere,
}

impl Placement {
    pub fn holds<T: PartialEq>(self, whole: &[T], part: &[T]) -> bool {
        match self {
            Self::Whole => whole == part,
            Self::Start => whole.starts_with(part),
            Self::End => whole.ends_with(part),
            Self::Anywhere => part.is_empty() || whole.windows(part.len()).any(|at| at == part),
        }
    }

    /// Whether something may come before the part, and after it.
    pub fn margins(self) -> (bool, bool) {
        (
            matches!(self, Self::End | Self::Anywhere),
            matches!(self, Self::Start | Self::Anywhere),
        )
    }

    /// The words that hold one of `parts` here.
    pub fn around(self, parts: &Dfa) -> Result<Dfa, TooLarge> {
        let (all, (before, after)) = (Dfa::constant(parts.symbols, true), self.margins());
        let wholes = if after {
            // Stopping at the first match keeps the next step's subsets small.
            let step = |state: &Option<usize>, symbol| {
                let next = parts.step((*state)?, symbol);
                (!parts.accepts(next)).then_some(next)
            };
            let start = (!parts.accepts(0)).then_some(0);
            Dfa::explore(parts.symbols, start, step, Option::is_none)?
        } else {
            parts.clone()
        };
        if before {
            all.then(&wholes)
        } else {
            Ok(wholes)
        }
    }

    /// Whether some word of `wholes` holds some word of `parts` here.
    pub fn is_possible(self, wholes: &Dfa, parts: &Dfa) -> bool {
        let (before, after) = self.margins();
        let (dead, part_dead) = (wholes.dead(), parts.dead());
        let starts = if before { wholes.states() } else { 1 };
        let mut stack: Vec<_> = (0..starts).map(|state| (state, 0)).collect();
        let mut seen = vec![false; wholes.states() * parts.states()];
        while let Some((whole, part)) = stack.pop() {
            if Some(whole) == dead
                || Some(part) == part_dead
                || std::mem::replace(&mut seen[part * wholes.states() + whole], true)
            {
                continue;
            }
            if parts.accepts(part) && (after || wholes.accepts(whole)) {
                return true;
            }
            let targets = wholes.row(whole).iter().zip(parts.row(part));
            stack.extend(targets.map(|(&whole, &part)| (whole as usize, part as usize)));
        }
        false
    }

    /// Whether every string of `wholes` holds every string of `parts` here. It may err toward
    /// false when there are very many parts.
    pub fn is_certain(self, alphabet: &Alphabet, wholes: &Dfa, parts: &Dfa) -> bool {
        const MOST: usize = 256;
        let Some(shortest) = wholes.words().next() else {
            return true;
        };
        // A symbol of several characters can be spelled one way in the whole and another in the part.
        let is_inside = |part: &Vec<_>| {
            part.iter().all(|&symbol| alphabet.is_single(symbol))
                && self.holds(&shortest, part)
                && Dfa::of_words(parts.symbols, std::slice::from_ref(part))
                    .and_then(|part| self.around(&part))
                    .is_ok_and(|holders| !wholes.meets(&holders.complement()))
        };
        (parts.words().enumerate()).all(|(count, part)| count < MOST && is_inside(&part))
    }
}
