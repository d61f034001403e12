// Sets and maps are lists, and a map's newest entry comes first. A long list gets a hash index when it is searched.
//
// Lists that share a tail share its index, which follows one of them at a time. Environments grow and shrink at the
// front, so moving the index from one to the next costs little.
import { equal, hash } from './equality.ts';
import type { Language } from './language.ts';
import { spend } from './meter.ts';
import { CELL, type Op, type Term } from './term.ts';

/** A cell's place in an index, counted from the end of its list. */
export interface Indexed {
  readonly index: ListIndex;
  readonly position: number;
  /** The masks of the first and second arguments of the elements from here to the end. */
  readonly keyMask: number;
  readonly valueMask: number;
}

/** Positions by hash. Those with one hash form a chain, from the highest down to -1. */
class Buckets {
  readonly highest = new Map<number, number>();
  readonly lower: number[] = [];
  readonly hashes: number[] = [];

  add(code: number): void {
    this.lower.push(this.highest.get(code) ?? -1);
    this.highest.set(code, this.hashes.push(code) - 1);
  }

  truncate(length: number): void {
    while (this.hashes.length > length) {
      const [code, lower] = [this.hashes.pop() as number, this.lower.pop() as number];
      if (lower < 0) this.highest.delete(code);
      else this.highest.set(code, lower);
    }
  }
}

class ListIndex {
  readonly cells: Term[] = [];
  readonly byKey = new Buckets();
  readonly byElement = new Buckets();
}

/** So many cells are searched one by one. */
export const SHORT: number = 12;

function current(cell: Term): Indexed | undefined {
  const indexed = cell.index;
  return indexed !== undefined && indexed.index.cells[indexed.position] === cell ? indexed : undefined;
}

export function indexFrom(first: Term): Indexed {
  const known = current(first);
  if (known !== undefined) return known;
  const newer: Term[] = [];
  let cell = first;
  for (; cell.op === CELL && current(cell) === undefined; cell = cell.args[1]) newer.push(cell);
  spend(newer.length);
  let indexed: Indexed = cell.index ?? { index: new ListIndex(), position: -1, keyMask: 0, valueMask: 0 };
  const { index } = indexed;
  if (index.cells.length > indexed.position + 1) index.cells.length = indexed.position + 1;
  index.byKey.truncate(index.cells.length);
  index.byElement.truncate(index.cells.length);
  for (const added of newer.reverse()) {
    const [key, value] = added.args[0].args;
    const keyMask = indexed.keyMask | (key?.mask ?? 0);
    const valueMask = indexed.valueMask | (value?.mask ?? 0);
    added.index = indexed = { index, position: index.cells.length, keyMask, valueMask };
    index.cells.push(added);
  }
  return indexed;
}

function search(language: Language, first: Term, sought: Term, keyed: boolean, entryOp?: Op): Term | undefined {
  const { index, position } = indexFrom(first);
  const buckets = keyed ? index.byKey : index.byElement;
  while (buckets.hashes.length <= position) {
    const element = index.cells[buckets.hashes.length].args[0];
    buckets.add(hash(language, keyed ? (element.args[0] ?? element) : element));
  }
  for (let at = buckets.highest.get(hash(language, sought)) ?? -1; at >= 0; at = buckets.lower[at]) {
    const element = index.cells[at].args[0];
    if (at > position) continue;
    if (keyed ? hasKey(language, element, sought, entryOp) : equal(language, element, sought)) return element;
  }
  return undefined;
}

function hasKey(language: Language, entry: Term, key: Term, entryOp: Op | undefined): boolean {
  if (entryOp === undefined ? entry.args.length === 0 : entry.op !== entryOp) return false;
  return entry.args[0] === key || (!key.op.isName && equal(language, entry.args[0], key));
}

/** The first entry whose first argument is `key`, and whose constructor is `entryOp` if that is given. */
export function lookup(language: Language, map: Term, key: Term, entryOp?: Op): Term | undefined {
  let cell = map;
  for (let walked = 0; cell.op === CELL; cell = cell.args[1]) {
    if (walked++ === SHORT || cell.index !== undefined) return search(language, cell, key, true, entryOp);
    if (hasKey(language, cell.args[0], key, entryOp)) return cell.args[0];
  }
  return undefined;
}

export function member(language: Language, set: Term, element: Term): boolean {
  let cell = set;
  for (let walked = 0; cell.op === CELL; cell = cell.args[1]) {
    if (walked++ === SHORT || cell.index !== undefined) return search(language, cell, element, false) !== undefined;
    if (equal(language, cell.args[0], element)) return true;
  }
  return false;
}

/** The entries that no newer one hides, oldest first. */
export function entries(language: Language, map: Term): Term[] {
  const visible: Term[] = [];
  for (let cell = map; cell.op === CELL; cell = cell.args[1]) {
    const entry = cell.args[0];
    if (entry.args.length === 0 || lookup(language, map, entry.args[0], entry.op) === entry) visible.push(entry);
  }
  spend(visible.length);
  return visible.reverse();
}
