// Operations on lists of terms.
import { checkPass, spend } from './meter.ts';
import { CELL, cons, HUGE, items, list, make, NIL, Term, type Op } from './term.ts';

function counted(cells: Term): Term[] {
  const elements = items(cells);
  spend(elements.length);
  return elements;
}

/** A list of at most this size is copied at once when something is appended to it. */
const COPIED = 300;

/**
 * Two lists, whose cells are copied into one only when someone looks. Constraints are gathered from every level of a
 * term, and copying them at each would take quadratic time.
 */
class Appended extends Term {
  parts: readonly [Term, Term] | undefined;
  cell: Term = NIL;

  constructor(front: Term, back: Term) {
    super(CELL, NIL.args, front.mask | back.mask, Math.min(front.size - NIL.size + back.size, HUGE), undefined, '', 0);
    this.parts = [front, back];
  }
}

Object.defineProperty(Appended.prototype, 'args', {
  set() {},
  get(this: Appended): readonly Term[] {
    if (this.parts !== undefined) {
      const elements: Term[] = [];
      const pending = [this.parts[1], this.parts[0]];
      // The last part is shared, not copied.
      while (pending.length > 1) {
        const part = pending.pop() as Term;
        if (part instanceof Appended && part.parts !== undefined) pending.push(part.parts[1], part.parts[0]);
        else if (part.op === CELL) {
          checkPass(elements.push(part.args[0]));
          pending.push(part.args[1]);
        }
      }
      spend(elements.length);
      this.cell = list(elements, pending[0]);
      this.parts = undefined;
    }
    return this.cell.args;
  },
});

export function append(front: Term, back: Term): Term {
  if (front === NIL) return back;
  if (back === NIL) return front;
  if (front.size > COPIED && (front instanceof Appended || front.args[1] !== NIL)) return new Appended(front, back);
  return front.args[1] === NIL ? cons(front.args[0], back) : list(counted(front), back);
}

export function concat(lists: Term): Term {
  if (lists === NIL || lists.args[1] === NIL) return lists.args[0] ?? NIL;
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
  if (left === NIL && right === NIL) return NIL;
  const [lefts, rights] = [counted(left), counted(right)];
  return lefts.length === rights.length ? list(lefts.map((one, i) => make(head, [one, rights[i]]))) : undefined;
}

export function unzip(head: Op, cells: Term): [Term, Term] | undefined {
  if (cells === NIL) return [NIL, NIL];
  const pairs = counted(cells);
  if (pairs.some((pair) => pair.op !== head)) return undefined;
  return [list(pairs.map(({ args }) => args[0])), list(pairs.map(({ args }) => args[1]))];
}
