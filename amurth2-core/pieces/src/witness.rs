//! Searches that show their solutions. The synthesizer measures precision by them, and no entry
//! calls them.

use core::ops::ControlFlow;

use crate::cases;
use crate::domain::{Region, Steps};
use crate::fields::Numbers;
use crate::formula::Ids;
use crate::int::Int;
use crate::network::{MOST_SPLITS, Network};
use crate::transfer::{Argument, stated};

/// Is shown the scalars of each solution that a search finds.
pub type Show<'a> = &'a mut dyn FnMut(Numbers);

/// True only if `value` holds every result, or with no `value`, only if there is none. Otherwise it
/// may show members of the `args` that say why.
pub fn holds_results(
    output: Region,
    value: Option<&[Int]>,
    args: &[Argument],
    operation: Steps,
    show: Show,
) -> bool {
    let Some(value) = value else {
        return is_unsolvable(output, stated(output, args, operation).0, show);
    };
    output.domain.parts.iter().all(|part| {
        let (members, result) = stated(output, args, operation);
        output.outside(part, value, result);
        is_unsolvable(output, members, show)
    })
}

/// True only if `outer` holds every member of `inner`. Otherwise it may show some that it lacks.
pub fn holds_members(region: Region, outer: &[Int], inner: &[Int], show: Show) -> bool {
    region.domain.parts.iter().all(|part| {
        let (member, _) = region.members_of(region.domain.parts, inner);
        region.outside(part, outer, member);
        is_unsolvable(region, member, show)
    })
}

fn is_unsolvable(region: Region, shown: Ids, show: Show) -> bool {
    let network = &mut *region.network.borrow_mut();
    let mut state = (true, show);
    let leaf = |(is_unsolvable, show): &mut (bool, Show), network: &mut Network| {
        let (nodes, mut flow) = (network.nodes(), ControlFlow::Continue(()));
        *is_unsolvable = false;
        for corner in 0..cases::corners(nodes) {
            if cases::is_witness(nodes, corner) {
                show(shown.iter().map(|id| nodes[id].trial).collect());
                flow = ControlFlow::Break(());
            }
        }
        flow
    };
    if network.start().is_some() {
        let choose = |_: &mut _, network: &mut Network| cases::toward_emptiness(network);
        let _ = network.explore(&[], MOST_SPLITS, &mut state, choose, leaf);
    }
    state.0
}
