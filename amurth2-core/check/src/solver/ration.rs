//! A limit on all the work of one search, however many solvers it makes.
//!
//! A search that has something to fall back on gets a ration. Past it every answer is unknown, which
//! proves nothing. It is counted in work and not in time, so answers repeat from run to run.

use std::cell::Cell;

use super::Effort;

/// The work that is left.
#[derive(Clone, Copy, Debug)]
pub struct Ration {
    pub search: u64,
    /// More for the search, once it has an answer that may be the best. A search that runs out before
    /// that has nothing worth a proof.
    pub reward: u64,
    /// For [`Effort::Final`], so that what was found last can still be proved.
    pub proofs: u64,
}

thread_local! {
    static LEFT: Cell<Option<Ration>> = const { Cell::new(None) };
}

impl Ration {
    pub fn times(self, budget: f64) -> Self {
        let scaled = |work: u64| (work as f64 * budget) as u64;
        Self {
            search: scaled(self.search),
            reward: scaled(self.reward),
            proofs: scaled(self.proofs).max(self.proofs),
        }
    }

    /// Runs `work` on this ration. There is no answer if it ended, since a choice may then
    /// rest on a question that is always answered otherwise.
    pub fn run<T>(self, work: impl FnOnce() -> T) -> Option<T> {
        let (result, left) = Self::with(Some(self), work);
        left.is_some_and(|left| !left.has_ended()).then_some(result)
    }

    fn has_ended(self) -> bool {
        self.proofs == 0 || (self.search == 0 && self.reward > 0)
    }

    /// Gives the search one of so many `shares` of its reward, unless it has had it or has ended.
    pub fn earn_reward(shares: u64) {
        LEFT.set(LEFT.get().map(|ration| match ration.has_ended() {
            true => ration,
            false => Self {
                search: ration.search.saturating_add(ration.reward / shares.max(1)),
                reward: 0,
                ..ration
            },
        }));
    }

    /// Spares the final proof of a search that ran out with nothing worth one.
    pub fn end_if_spent() {
        if Self::left(Effort::Normal) == 0 {
            Self::spend(Effort::Final, u64::MAX);
        }
    }

    /// Charges this thread for what another did with its copy of the ration, which was `before`.
    pub(super) fn settle(before: Self, left: Self) {
        if left.reward < before.reward {
            Self::earn_reward(1);
        }
        let whole = |ration: Self| ration.search.saturating_add(ration.reward);
        Self::spend(Effort::Normal, whole(before) - whole(left));
        Self::spend(Effort::Final, before.proofs - left.proofs);
    }

    /// Runs `work` on `ration`, and answers what is left of it.
    pub(super) fn with<T>(ration: Option<Self>, work: impl FnOnce() -> T) -> (T, Option<Self>) {
        let outer = LEFT.replace(ration);
        let result = work();
        (result, LEFT.replace(outer))
    }

    pub(super) fn current() -> Option<Self> {
        LEFT.get()
    }

    /// The most that a question may take.
    pub fn left(effort: Effort) -> u64 {
        match (LEFT.get(), effort) {
            (None, _) => u64::MAX,
            (Some(ration), _) if ration.has_ended() => 0,
            (Some(ration), Effort::Final) => ration.proofs,
            (Some(ration), _) => ration.search,
        }
    }

    pub fn spend(effort: Effort, work: u64) {
        LEFT.set(LEFT.get().map(|mut ration| {
            let share = match effort {
                Effort::Final => &mut ration.proofs,
                _ => &mut ration.search,
            };
            *share = share.saturating_sub(work);
            ration
        }));
    }
}
