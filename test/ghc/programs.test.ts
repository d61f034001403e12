import test from 'ava';
import { readModule } from '../../grammar/haskell/index.ts';
import { caseSource, differencesOnExpressions, expected, outcome, table, workbench } from '../support/workbench.ts';
import { imports } from './modules.ts';

for (const system of ['ghc', 'ghc+closed-after-look']) {
  test(`${system} gives the verdict and type of all 1,500 terms`, (t) =>
    t.deepEqual(differencesOnExpressions(system), []));
}

const rows = table('programs/expected.tsv');

test('the programs have 263 verdicts', (t) => t.is(rows.length, 263));

for (const file of new Set(rows.map((row) => row.file))) {
  test(`ghc gives GHC's verdicts and types for ${file}`, (t) => {
    const source = caseSource(`programs/${file}`);
    const { scope } = readModule(source.text, { file: source.file, imports });
    const checked = workbench.check(workbench.system({ system: 'ghc' }), source);
    t.deepEqual(
      Object.fromEntries(checked.filter((b) => !b.implicit || !b.verdict.ok).map((b) => [b.name, outcome(b.verdict)])),
      Object.fromEntries(
        rows.filter((r) => r.file === file).map((r) => [r.binding, expected(r.ghc === 'ok' ? r.type : 'error', scope)]),
      ),
    );
  });
}
