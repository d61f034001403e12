// Capture-avoiding substitution, as the declared binders define it.
import { InputError } from './errors.ts';
import type { Language } from './language.ts';
import { append } from './lists.ts';
import { entries, indexFrom, lookup, SHORT } from './lookup.ts';
import { checkSize, spend } from './meter.ts';
import { boundBy, freeNames } from './names.ts';
import { CELL, cons, fresh, list, make, NIL, type Op, type Term } from './term.ts';

/** A map of the rules, or a `Map`, with the masks of its domain and range. */
interface Substitution {
  readonly map: Term | ReadonlyMap<Term, Term>;
  readonly keyMask: number;
  readonly valueMask: number;
}

function image(language: Language, { map }: Substitution, name: Term): Term | undefined {
  return 'op' in map ? lookup(language, map, name)?.args[1] : map.get(name);
}

/** Builds a term, joining its arguments to those of its head where the syntax says so. */
export function construct(language: Language, head: Op, args: readonly Term[], span?: Term['span']): Term {
  const joins = language.joins[head.index];
  if (joins !== undefined) {
    const [first, rest] = args;
    if (rest === NIL) return first;
    if (joins.includes(first.op)) return make(first.op, [first.args[0], append(first.args[1], rest)], span);
  }
  return make(head, args, span);
}

/** In a recorded run, the step in progress. It is the origin of a written term that it is the first to substitute in. */
export const maker: { current: (() => Term['origin']) | undefined } = { current: undefined };

function rebuild(language: Language, original: Term, args: Term[]): Term {
  if (original.op === CELL) return cons(args[0], args[1]);
  const result = construct(language, original.op, args, original.span);
  result.origin ??= original.origin ?? maker.current?.();
  return result;
}

export function substitute(language: Language, map: Term, term: Term): Term {
  if ((map.mask & term.mask) === 0) return term;
  let keyMask = 0;
  let valueMask = 0;
  let cell = map;
  for (let walked = 0; cell.op === CELL && walked < SHORT; walked++, cell = cell.args[1]) {
    keyMask |= cell.args[0].args[0].mask;
    valueMask |= cell.args[0].args[1].mask;
  }
  if (cell.op === CELL) {
    const rest = indexFrom(cell);
    keyMask |= rest.keyMask;
    valueMask |= rest.valueMask;
  }
  return (term.mask & keyMask) === 0 ? term : apply(language, { map, keyMask, valueMask }, term);
}

export function substituteNames(language: Language, map: ReadonlyMap<Term, Term>, term: Term): Term {
  let keyMask = 0;
  let valueMask = 0;
  for (const [key, value] of map) {
    keyMask |= key.mask;
    valueMask |= value.mask;
  }
  return apply(language, { map, keyMask, valueMask }, term);
}

interface Frame {
  readonly term: Term;
  readonly outer: Frame | undefined;
  next: number;
  /** Copied when the first argument changes. */
  args: Term[] | undefined;
}

function apply(language: Language, theta: Substitution, root: Term): Term {
  let frame: Frame | undefined;
  let term = root;
  for (let visited = 1; ; checkSize(++visited)) {
    let result = term;
    if ((term.mask & theta.keyMask) === 0) {
      // Nothing in it is in the domain.
    } else if (term.op.isName) {
      result = image(language, theta, term) ?? term;
      checkSize(result.size);
    } else if (mayInterfere(language, theta, term)) {
      result = applyUnderBinder(language, theta, term);
    } else {
      frame = { term, outer: frame, next: 0, args: undefined };
      term = term.args[0];
      continue;
    }
    for (; frame !== undefined; frame = frame.outer) {
      const { args } = frame.term;
      if (result !== args[frame.next]) (frame.args ??= args.slice())[frame.next] = result;
      if (++frame.next < args.length) break;
      result = frame.args === undefined ? frame.term : rebuild(language, frame.term, frame.args);
    }
    if (frame === undefined) {
      spend(visited);
      return result;
    }
    term = frame.term.args[frame.next];
  }
}

/** Whether the term binds a name that the substitution may replace or capture. */
function mayInterfere(language: Language, theta: Substitution, term: Term): boolean {
  const binds = language.binders[term.op.index];
  if (binds === undefined) return false;
  for (const hole of binds.names) {
    const names = term.args[hole];
    if ((names.mask & theta.valueMask) !== 0) return true;
    if ((names.mask & theta.keyMask) !== 0 && (!names.op.isName || image(language, theta, names))) return true;
  }
  return false;
}

function applyUnderBinder(language: Language, theta: Substitution, binder: Term): Term {
  const { names, scope } = language.binders[binder.op.index] ?? { names: [], scope: [] };
  const bound = boundBy(binder, names);
  const boundMask = bound.reduce((mask, name) => mask | name.mask, 0);
  const inner = new Map<Term, Term>();
  const exposed = new Set<Term>();
  for (const name of freeNames(language, binder, theta.keyMask)) {
    const value = image(language, theta, name);
    if (value === undefined) continue;
    inner.set(name, value);
    freeNames(language, value, boundMask, exposed);
  }
  if (inner.size === 0) return binder;
  const renaming = new Map<Term, Term>();
  for (const name of bound) {
    inner.delete(name);
    if (exposed.has(name)) renaming.set(name, fresh(name.op, name.text));
  }
  for (const [name, renamed] of renaming) inner.set(name, renamed);
  const args = binder.args.map((arg, hole) => {
    if (names.includes(hole)) return substituteNames(language, renaming, arg);
    return scope.includes(hole) ? substituteNames(language, inner, arg) : apply(language, theta, arg);
  });
  return rebuild(language, binder, args);
}

/** The substitution, applied to its own range until nothing changes. */
export function closure(language: Language, map: Term): Term {
  if (map === NIL) return map;
  const assignments = entries(language, map);
  const values = new Map<Term, Term>();
  let keyMask = 0;
  let valueMask = 0;
  for (const { args } of assignments) {
    if (args[0] !== args[1]) values.set(args[0], args[1]);
    keyMask |= args[0].mask;
    valueMask |= args[1].mask;
  }
  const resolved = new Map<Term, Term>();
  const theta: Substitution = { map: resolved, keyMask, valueMask };
  const opened = new Set<Term>();
  const pending = [...values.keys()];
  for (let name = pending.at(-1); name !== undefined; name = pending.at(-1)) {
    const value = values.get(name) as Term;
    if (resolved.has(name)) pending.pop();
    else if ((value.mask & keyMask) === 0 || opened.has(name)) resolved.set(name, apply(language, theta, value));
    else {
      opened.add(name);
      for (const other of freeNames(language, value, keyMask)) {
        if (!values.has(other) || resolved.has(other)) continue;
        if (opened.has(other)) throw new InputError('The rules took the closure of a cyclic substitution, which has none.');
        pending.push(other);
      }
    }
  }
  const closed = assignments.map((entry) => {
    const value = resolved.get(entry.args[0]) ?? entry.args[1];
    return value === entry.args[1] ? entry : rebuild(language, entry, [entry.args[0], value]);
  });
  return list(closed.reverse());
}
