// Asks GHC 9.6 about every row of cases.ts: `npx tsx test/declarations/against-ghc.ts PATH-TO-GHC`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ACCEPTED, DERIVED, ILL_KINDED, KINDS, moduleOf, OVERLAPPING, REJECTED, TYPES } from './cases.ts';

const ghc = process.argv[2] ?? 'ghc';
const accepted = [
  ...ACCEPTED,
  ...OVERLAPPING,
  // A family cannot stand without its arguments.
  ...KINDS.map(([row, name, kind]) =>
    /^[FK]$/.test(name)
      ? row
      : `${row} ;; type Same = (${name} :: ${kind.replace('forall k. ', '').replaceAll('k', 'Bool')})`,
  ),
  ...TYPES.map(([row, name, type]) => `${row} ;; same :: ${type} ;; same = ${name}`),
  ...DERIVED.map(([row, , instance]) => {
    const [head, context = '()'] = instance.split(' => ').reverse();
    return `${row} ;; data Dict c = c => Dict ;; same :: ${context} => Dict (${head}) ;; same = Dict`;
  }),
];
const rejected = [...REJECTED, ...ILL_KINDED].map(([row]) => row);
const rows = [...accepted, ...rejected];

const folder = mkdtempSync(join(tmpdir(), 'quicklook-'));
const files = rows.map((row, i) => {
  writeFileSync(join(folder, `M${i}.hs`), moduleOf(row).replace('module M', `module M${i}`));
  return `M${i}.hs`;
});
const { stderr, error } = spawnSync(ghc, ['-fno-code', '-fkeep-going', '-w', ...files], {
  cwd: folder,
  encoding: 'utf8',
});
rmSync(folder, { recursive: true });
if (error) throw error;

const differing = rows.filter((_, i) => new RegExp(`^M${i}\\.hs:.*error`, 'm').test(stderr) !== i >= accepted.length);
for (const row of differing) console.log(`GHC differs: ${row}`);
console.log(`${rows.length - differing.length} of ${rows.length} agree`);
process.exitCode = differing.length === 0 ? 0 : 1;
