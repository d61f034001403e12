// Prints for how many of the rejected terms of expressions.tsv a repair is found: npx tsx test/errors/share.ts
import { rejected } from './harness.ts';

for (const system of ['base', 'ql', 'ghc']) {
  const all = rejected(system);
  const others = ['ql', 'ql+join-as-printed', 'ghc', 'ghc+closed-after-look'];
  const typeable = all.filter(({ row }) => others.some((other) => row[other] !== 'error'));
  const share = (cases: typeof all) =>
    `${cases.filter(({ error }) => error.repairs?.length).length} of ${cases.length}`;
  process.stdout.write(`${system}: ${share(all)} rejected terms; ${share(typeable)} that another system accepts\n`);
}
