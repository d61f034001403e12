// A substitution, applied to its own range until nothing changes. A cycle is unfolded once, and its name remains.
import type { Language } from './language.ts';
import { entries } from './lookup.ts';
import { freeNames } from './names.ts';
import { rebuild, Substitution } from './substitution.ts';
import { CELL, list, NIL, type Term } from './term.ts';

export function closure(language: Language, map: Term): Term {
  let keyMask = 0;
  let valueMask = 0;
  for (let cell = map; cell.op === CELL; cell = cell.args[1]) {
    keyMask |= cell.args[0].args[0].mask;
    valueMask |= cell.args[0].args[1].mask;
  }
  if ((keyMask & valueMask) === 0) return map;

  const assignments = entries(language, map);
  const values = new Map<Term, Term>();
  /** For each name whose value may still mention the domain, whether it is being resolved. */
  const unresolved = new Map<Term, boolean>();
  for (const { args } of assignments) {
    values.set(args[0], args[1]);
    if (args[0] !== args[1] && (args[1].mask & keyMask) !== 0) unresolved.set(args[0], false);
  }
  const theta = new Substitution(language, NIL, values, keyMask, valueMask);
  const pending = [...unresolved.keys()];
  while (pending.length > 0) {
    const name = pending[pending.length - 1];
    const value = values.get(name) as Term;
    if (unresolved.get(name) === false) {
      unresolved.set(name, true);
      for (const other of freeNames(language, value, keyMask)) {
        if (unresolved.get(other) === false) pending.push(other);
      }
    } else if (unresolved.delete(pending.pop() as Term)) values.set(name, theta.applyTo(value));
  }
  const closed = assignments.map((entry) => {
    const value = values.get(entry.args[0]) as Term;
    return value === entry.args[1] ? entry : rebuild(language, entry, [entry.args[0], value]);
  });
  return list(closed.reverse());
}
