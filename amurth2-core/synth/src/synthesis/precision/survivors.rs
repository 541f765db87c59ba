//! Goes through the terms that pass every lesson, without visiting the rest one by one.
//!
//! The fillings of a template are cut into *blocks*, each a product of sets of operands. A lesson
//! cannot tell apart operands that have the same value at its inputs. So it cuts a block into
//! smaller ones, and one test decides each of those.

use std::collections::BTreeMap;
use std::rc::Rc;

use amurth2_ir::spec::Production;

use super::engine::GaveUp;
use super::language::Numbering;
use super::sieve::Sieve;

/// A layer with more terms than this is taken apart into its productions.
const LONGEST_AXIS: usize = 2000;

pub(super) struct Survivors<'a> {
    numbering: &'a Numbering,
    sieves: Vec<Sieve>,
    /// They hold each filling that has been neither given out nor rejected. The next is last.
    blocks: Vec<Block>,
}

/// The fillings that are `base` plus one step along each axis.
#[derive(Clone)]
struct Block {
    base: usize,
    axes: Vec<Axis>,
}

/// Some terms of a layer, for one hole. Choosing term `t` adds `stride * t` to the filling.
#[derive(Clone)]
struct Axis {
    layer: usize,
    stride: usize,
    terms: Rc<[usize]>,
    /// The terms in use. There is at least one.
    used: std::ops::Range<usize>,
}

impl<'a> Survivors<'a> {
    pub fn new(numbering: &'a Numbering, template: &Production) -> Self {
        let mut blocks = blocks(numbering, template, 1);
        blocks.reverse();
        Self {
            numbering,
            sieves: Vec::new(),
            blocks,
        }
    }

    pub fn lessons(&self) -> usize {
        self.sieves.len()
    }

    pub fn add(&mut self, sieve: Sieve) {
        self.sieves.insert(0, sieve);
    }

    /// A sieve that rejects a filling moves to the front, since it is likely to reject the next.
    pub fn passes(&mut self, filling: usize) -> bool {
        let rejects = |sieve: &mut Sieve| sieve.rejects(self.numbering, filling);
        let rejecting = self.sieves.iter_mut().position(rejects);
        if let Some(index) = rejecting {
            self.sieves[..=index].rotate_right(1);
        }
        rejecting.is_none()
    }

    /// The next filling that passes. `spend` is told of the work, and may call a halt.
    pub fn next(
        &mut self,
        mut spend: impl FnMut(u64) -> Result<u64, GaveUp>,
    ) -> Result<Option<usize>, GaveUp> {
        while let Some(block) = self.blocks.pop() {
            let first = block.first();
            if self.passes(first) {
                self.blocks.extend(block.without_first());
                return Ok(Some(first));
            }
            if block.axes.iter().any(|axis| axis.used.len() > 1) {
                self.cut(&block, &mut spend)?;
            }
            spend(self.sieves.iter_mut().map(Sieve::take_work).sum())?;
        }
        Ok(None)
    }

    /// Keeps the parts of `block` that the front sieve does not reject.
    fn cut(
        &mut self,
        block: &Block,
        spend: &mut impl FnMut(u64) -> Result<u64, GaveUp>,
    ) -> Result<(), GaveUp> {
        let (numbering, sieve) = (self.numbering, &mut self.sieves[0]);
        let classes: Vec<_> = (block.axes.iter())
            .map(|axis| axis.classes(numbering, sieve))
            .collect();
        for mut tuple in (0..classes.iter().map(Vec::len).product()).rev() {
            let axes = classes.iter().map(|classes| {
                let class = &classes[tuple % classes.len()];
                tuple /= classes.len();
                class.clone()
            });
            let part = Block {
                base: block.base,
                axes: axes.collect(),
            };
            if !sieve.rejects(numbering, part.first()) {
                self.blocks.push(part);
            }
            spend(sieve.take_work())?;
        }
        Ok(())
    }
}

impl Block {
    fn first(&self) -> usize {
        let steps = self
            .axes
            .iter()
            .map(|axis| axis.stride * axis.terms[axis.used.start]);
        self.base + steps.sum::<usize>()
    }

    /// Part `i` differs from the first filling on axis `i`, and on no later one.
    fn without_first(mut self) -> Vec<Block> {
        let mut parts = Vec::new();
        for index in (0..self.axes.len()).rev() {
            let used = self.axes[index].used.clone();
            if used.len() > 1 {
                parts.push(self.clone());
                let last = parts.len() - 1;
                parts[last].axes[index].used.start += 1;
            }
            self.axes[index].used.end = used.start + 1;
        }
        parts
    }
}

impl Axis {
    fn of(layer: usize, stride: usize, terms: Rc<[usize]>) -> Self {
        Self {
            used: 0..terms.len(),
            layer,
            stride,
            terms,
        }
    }

    /// Groups the terms by their value at a sieve's inputs.
    fn classes(&self, numbering: &Numbering, sieve: &mut Sieve) -> Vec<Axis> {
        let mut classes = BTreeMap::<_, Vec<_>>::new();
        for &term in &self.terms[self.used.clone()] {
            classes
                .entry(sieve.value(numbering, self.layer, term))
                .or_default()
                .push(term);
        }
        let classes = classes.into_values();
        classes
            .map(|terms| Self::of(self.layer, self.stride, terms.into()))
            .collect()
    }
}

/// Every filling of `production`, multiplied by `stride`.
fn blocks(numbering: &Numbering, production: &Production, mut stride: usize) -> Vec<Block> {
    let mut all = vec![Block {
        base: 0,
        axes: Vec::new(),
    }];
    for hole in &production.holes {
        let (layer, count) = (hole.nonterminal, numbering.counts[hole.nonterminal]);
        let mut choices = Vec::new();
        if numbering.layers[layer].listed.is_some() || count <= LONGEST_AXIS {
            let axes = vec![Axis::of(layer, stride, (0..count).collect())];
            choices.push(Block { base: 0, axes });
        } else {
            let mut before = 0;
            for production in numbering.layers[layer].productions.iter() {
                let mut own = blocks(numbering, production, stride);
                own.iter_mut()
                    .for_each(|block| block.base += stride * before);
                choices.extend(own);
                before += numbering.count(production);
            }
        }
        let joined = choices.iter().flat_map(|choice| {
            all.iter().map(|block| Block {
                base: block.base + choice.base,
                axes: [&block.axes[..], &choice.axes].concat(),
            })
        });
        all = joined.collect();
        stride *= count;
    }
    all
}
