// An explanation that fails would lose lines of the error in silence.
import test from 'ava';
import { Machine } from '../../engine/core/machine.ts';
import { caseSource, table, workbench } from '../support/workbench.ts';

test('the explaining rules hold on every ill-typed binding', (t) => {
  const { derive } = Machine.prototype;
  Machine.prototype.derive = function (name, inputs) {
    const root = derive.call(this, name, inputs);
    if (name === 'explain') t.is(root.outcome, 'holds');
    return root;
  };
  t.teardown(() => (Machine.prototype.derive = derive));
  const explain = (system: string, file: string) =>
    workbench.check(workbench.system({ system }), caseSource(file)).map(({ verdict }) => verdict.ok || verdict.error);
  for (const file of new Set(table('programs/expected.tsv').map((row) => row.file))) explain('ghc', `programs/${file}`);
  for (const system of ['base', 'ql', 'ghc', 'outsidein']) explain(system, 'coverage/Errors.hs');
});
