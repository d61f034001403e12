// Cuts a term down to a size that can be read, before it is printed.
import { CELL, list, make, name, nameKind, NIL, type Term } from '../../core/term.ts';

/** Stands for what was left out. */
export const ELIDED: Term = name(nameKind('(elided)'), '…');

/** No printed term nests deeper than this, which lets printers recurse. */
const DEEPEST = 300;
/** A part of this size is always kept, and a larger one that would get less is left out whole. */
const SMALLEST = 4;

/** Says whether a list is printed as one letter, and so costs nothing. */
export type Abbreviated = (cell: Term) => boolean;

/** The number of nodes in a term, or any number above `most`. */
function size(term: Term, most: number, depth: number, abbreviated: Abbreviated): number {
  if (depth > DEEPEST) return Infinity;
  let total = 0;
  if (term.op === CELL) {
    for (let cell = term; cell.op === CELL && total <= most && !abbreviated(cell); cell = cell.args[1]) {
      total += Math.max(1, size(cell.args[0], most - total, depth + 1, abbreviated));
    }
  } else if (term !== NIL) {
    total = 1;
    for (let i = 0; i < term.args.length && total <= most; i++) {
      total += size(term.args[i], most - total, depth + 1, abbreviated);
    }
  }
  return total;
}

/** The term with about `budget` nodes. A list keeps its first elements, and a constructor's arguments share alike. */
export function elide(term: Term, budget: number, abbreviated: Abbreviated, depth: number = 0): Term {
  const most = Math.max(budget, SMALLEST);
  if (term.args.length === 0 || size(term, most, depth, abbreviated) <= most) return term;
  if (term.op === CELL) return elideList(term, budget, abbreviated, depth);
  if (budget < SMALLEST || depth >= DEEPEST - 2) return ELIDED;
  const sizes = term.args.map((arg) => size(arg, budget, depth + 1, abbreviated));
  const smallestFirst = sizes.map((_, i) => i).sort((i, j) => Math.sign(sizes[i] - sizes[j]) || 0);
  const args = [...term.args];
  let left = budget - 1;
  smallestFirst.forEach((i, done) => {
    const share = Math.floor(left / (args.length - done));
    args[i] = elide(args[i], share, abbreviated, depth + 1);
    left -= Math.min(share, sizes[i]);
  });
  return make(term.op, args);
}

function elideList(cells: Term, budget: number, abbreviated: Abbreviated, depth: number): Term {
  const kept: Term[] = [];
  let left = budget;
  let cell = cells;
  // A pair is often the two sides of one thing, such as an arrow, so its second half is kept too.
  for (; cell.op === CELL && !abbreviated(cell); cell = cell.args[1]) {
    const needs = Math.max(1, size(cell.args[0], left, depth + 1, abbreviated));
    if (needs > left && kept.length > 1) return list([...kept, ELIDED], abbreviatedTail(cell, abbreviated));
    const share = kept.length === 0 && cell.args[1] !== NIL ? Math.ceil(left * 0.7) : left;
    kept.push(elide(cell.args[0], share, abbreviated, depth + 1));
    left -= Math.min(share, needs);
  }
  return list(kept, cell);
}

const tails = new WeakMap<Abbreviated, Map<Term, Term>>();

/** Remembered for each cell, as a derivation holds every suffix of its long lists. */
function abbreviatedTail(cells: Term, abbreviated: Abbreviated): Term {
  const known = tails.get(abbreviated) ?? new Map<Term, Term>();
  tails.set(abbreviated, known);
  const passed: Term[] = [];
  let cell = cells;
  for (; cell.op === CELL && !abbreviated(cell) && !known.has(cell); cell = cell.args[1]) passed.push(cell);
  const tail = known.get(cell) ?? cell;
  for (const each of passed) known.set(each, tail);
  return tail;
}
