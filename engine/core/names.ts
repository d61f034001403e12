// Free names, as the declared binders define them.
import type { Language } from './language.ts';
import { checkSize, spend } from './meter.ts';
import { isList, items, type Op, type Term } from './term.ts';

export function boundBy(binder: Term, holes: readonly number[]): Term[] {
  return holes.flatMap((hole) => (isList(binder.args[hole]) ? items(binder.args[hole]) : [binder.args[hole]]));
}

export function maskOf(ops: readonly Op[]): number {
  return ops.reduce((mask, { bit }) => mask | bit, 0);
}

/** The free names whose bit is in `mask`, from left to right. */
export function freeNames(language: Language, root: Term, mask: number, found: Set<Term> = new Set()): Set<Term> {
  const pending = [root];
  let visited = 0;
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    if ((term.mask & mask) === 0) continue;
    checkSize(++visited);
    if (term.op.isName) {
      found.add(term);
      continue;
    }
    const binds = language.binders[term.op.index];
    if (binds === undefined) {
      for (let i = term.args.length - 1; i >= 0; i--) pending.push(term.args[i]);
      continue;
    }
    // A bound name is free here only if something outside its scope had it already.
    const bound = boundBy(term, binds.names);
    term.args.forEach((arg, hole) => {
      if (binds.names.includes(hole)) return;
      const hidden = binds.scope.includes(hole) ? bound.filter((name) => !found.has(name)) : [];
      freeNames(language, arg, mask, found);
      for (const name of hidden) found.delete(name);
    });
  }
  spend(visited);
  return found;
}

/** Whether one of the ops stands anywhere in the term. */
export function contains(root: Term, ops: readonly Op[], mask: number): boolean {
  const pending = [root];
  let visited = 0;
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    if ((term.mask & mask) === 0) continue;
    if (ops.includes(term.op)) return true;
    checkSize(++visited);
    for (const arg of term.args) pending.push(arg);
  }
  spend(visited);
  return false;
}
