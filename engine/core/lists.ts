// Operations on lists of terms.
import { spend } from './meter.ts';
import { CELL, cons, items, list, make, NIL, type Op, type Term } from './term.ts';

function counted(cells: Term): Term[] {
  const elements = items(cells);
  spend(elements.length);
  return elements;
}

export function append(front: Term, back: Term): Term {
  if (front === NIL) return back;
  if (back === NIL) return front;
  return front.args[1] === NIL ? cons(front.args[0], back) : list(counted(front), back);
}

export function concat(lists: Term): Term {
  return counted(lists).reduceRight((back, front) => append(front, back), NIL);
}

export function reverse(cells: Term): Term {
  let result = NIL;
  let length = 0;
  for (let cell = cells; cell.op === CELL; cell = cell.args[1], length++) result = cons(cell.args[0], result);
  spend(length);
  return result;
}

export function filter(cells: Term, keep: (element: Term) => boolean): Term {
  return cells === NIL ? NIL : list(counted(cells).filter(keep));
}

/** All but the last `count` elements, and those. */
export function splitEnd(cells: Term, count: number): [Term, Term] | undefined {
  const elements = counted(cells);
  const cut = elements.length - count;
  return cut < 0 ? undefined : [list(elements.slice(0, cut)), list(elements.slice(cut))];
}

export function zip(head: Op, left: Term, right: Term): Term | undefined {
  const [lefts, rights] = [counted(left), counted(right)];
  return lefts.length === rights.length ? list(lefts.map((one, i) => make(head, [one, rights[i]]))) : undefined;
}

export function unzip(head: Op, cells: Term): [Term, Term] | undefined {
  const pairs = counted(cells);
  if (pairs.some((pair) => pair.op !== head)) return undefined;
  return [list(pairs.map(({ args }) => args[0])), list(pairs.map(({ args }) => args[1]))];
}
