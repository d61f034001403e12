import test from 'ava';
import { walk } from '../../engine/core/derivation.ts';
import { Machine } from '../../engine/core/machine.ts';
import { caseSource, table, workbench } from '../support/workbench.ts';

// Asked only under `not`, which leaves no step.
const NEGATED = ['AGREE', 'IS-CALL', 'callee.1'];
// No case is known to reach these. Most are fall-backs that keep a judgement total for a user's system.
const UNREACHED = [
  'before.7', 'solvedBy.2', 'oriented.1', 'assigned.3', 'binds.2', 'binds.5', 'binds.6',
  'LEGEND-NONE', 'OPINION-RESULT', 'BOUND-OUTSIDE', 'BOUND-WRITTEN',
];

test('the explaining rules fire on some ill-typed binding, and none of them fails', (t) => {
  const unfired = new Set<string>();
  const fired = new Set<string>();
  const { derive } = Machine.prototype;
  Machine.prototype.derive = function (name, inputs) {
    const root = derive.call(this, name, inputs);
    if (name !== 'explain') return root;
    t.is(root.outcome, 'holds');
    if (fired.size === 0) for (const rule of this.tables.rules) if (rule.place.file.startsWith('rules/explain/')) unfired.add(rule.name);
    for (const { rule } of walk(root)) if (rule) fired.add(rule.name);
    return root;
  };
  t.teardown(() => (Machine.prototype.derive = derive));
  const explain = (system: string, file: string) =>
    workbench.check(workbench.system({ system }), caseSource(file)).map(({ verdict }) => verdict.ok || verdict.error);
  for (const file of new Set(table('programs/expected.tsv').map((row) => row.file))) explain('ghc', `programs/${file}`);
  for (const system of ['base', 'ql', 'ghc', 'outsidein']) explain(system, 'coverage/Errors.hs');
  t.deepEqual([...unfired].filter((name) => !fired.has(name) && ![...NEGATED, ...UNREACHED].includes(name)), []);
});
