// Writes GHC's verdicts beside the modules of test/cases/ghc: npx tsx test/ghc/ask-ghc.ts GHC [MODULE…]
// A column is `-` where GHC rejects a declaration of a type, and so the whole module.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { casePath } from '../support/workbench.ts';
import { moduleNames, moduleText, SETTINGS, unitsOf, type Setting, type Unit } from './modules.ts';

const [ghc, ...asked] = process.argv.slice(2);
if (!ghc) throw new Error('Give the command that runs GHC 9.6.');
const names = asked.length > 0 ? asked : moduleNames();
const settings = Object.keys(SETTINGS) as Setting[];
const FLAGS = ['-fno-code', '-fkeep-going', '-fdefer-type-errors', '-w', '-Wdeferred-type-errors', '-Wdeferred-out-of-scope-variables'];

const runs = names.flatMap((name) => settings.map((setting) => {
  const text = moduleText(name, setting);
  const lines = text.replace(`module ${name}`, `module ${name}_${setting}`).split('\n');
  return { name, file: `${name}_${setting}.hs`, lines, units: unitsOf(text), rejected: new Set<string>(), isRefused: false };
}));

/** Takes out a rejected unit's body, so that others can still use it. If it is rejected again, the rest goes too. */
function stub(lines: string[], { name, first, last }: Unit, again: boolean) {
  const head = lines[first - 1];
  lines.fill('', first - 1, last);
  if (again) return;
  if (/^(class|instance) /.test(head)) lines[first - 1] = head;
  else if (head.startsWith(`${name} ::`)) lines[first - 1] = `${head}; ${name} = ${name}`;
  else if (/^\w/.test(name)) lines[first - 1] = `${name} = undefined`;
}

// Some errors stop GHC or hide others, even when they are deferred. So a module is compiled until it has none left.
const cwd = mkdtempSync(join(tmpdir(), 'quicklook-'));
for (let pending = runs; pending.length > 0; ) {
  for (const { file, lines } of pending) writeFileSync(join(cwd, file), lines.join('\n'));
  const { stderr, error } = spawnSync(ghc, [...FLAGS, ...pending.map(({ file }) => file)], { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (error) throw error;
  const reports = [...stderr.matchAll(/^(\w+\.hs):(\d+):\d+: (?:error|warning).*(\n .*)*/gm)];
  pending = pending.filter((run) => {
    const { file, lines, units, rejected } = run;
    const own = reports.filter((report) => report[1] === file);
    const blamed = new Set(own.map(([, , line]) => units.find(({ first, last }) => first <= Number(line) && Number(line) <= last)));
    for (const unit of blamed) {
      if (!unit) {
        console.error(`${file} has no verdicts:\n${own[0][0]}`);
        run.isRefused = true;
        return false;
      }
      stub(lines, unit, rejected.has(unit.name));
      rejected.add(unit.name);
    }
    return blamed.size > 0;
  });
}
rmSync(cwd, { recursive: true });

for (const name of names) {
  const own = runs.filter((run) => run.name === name);
  const cells = (unit: Unit) => own.map(({ rejected, isRefused }) => (isRefused ? '-' : rejected.has(unit.name) ? 'error' : 'ok'));
  const rows = own[0].units.map((unit) => [unit.name, ...cells(unit)]);
  writeFileSync(casePath(`ghc/${name}.tsv`), [['binding', ...settings], ...rows].map((row) => `${row.join('\t')}\n`).join(''));
}
