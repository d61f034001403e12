// A first pass over a module, for systems in which a later binding can fix the type of an earlier one.
// Three optional judgements drive it: `postponed`, `survey` and `settle`. What they decide is all in the tables.
import type { Group } from '../../grammar/haskell/index.ts';
import { LimitError } from '../core/errors.ts';
import { append } from '../core/lists.ts';
import type { Machine } from '../core/machine.ts';
import { NIL, type Term } from '../core/term.ts';

/** A group that fails or runs into a limit is left out here, and reported by the pass that follows. */
function attempt(machine: Machine, judgement: string, inputs: readonly Term[]): Term[] | undefined {
  try {
    return machine.run(judgement, inputs);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The facts that the groups are to be typed with, as a map. */
export function survey(machine: Machine, groups: readonly Group[], environment: Term): Term {
  if (!['postponed', 'survey', 'settle'].every((name) => machine.language.judgements.has(name))) return NIL;
  const postponed = new Set(groups.filter(({ term }) => attempt(machine, 'postponed', [environment, term])));
  if (postponed.size === 0) return NIL;
  const unsettled = new Set<Term>();
  let known = environment;
  for (const group of groups) {
    const isAffected = postponed.has(group) || group.uses.some((name) => unsettled.has(name));
    const unsigned = group.binders.filter(({ signature }) => signature === undefined);
    if (!isAffected && unsigned.length === 0) continue;
    if (isAffected) for (const { name } of unsigned) unsettled.add(name);
    known = append(attempt(machine, 'survey', [known, group.term])?.[0] ?? NIL, known);
  }
  return attempt(machine, 'settle', [known])?.[0] ?? NIL;
}
