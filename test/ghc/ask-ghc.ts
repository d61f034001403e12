// Writes GHC's verdicts beside the modules of test/cases/ghc: npx tsx test/ghc/ask-ghc.ts GHC [MODULE…]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { casePath } from '../support/workbench.ts';
import { moduleNames, moduleText, SETTINGS, unitsOf, type Setting } from './modules.ts';

const [ghc, ...asked] = process.argv.slice(2);
if (!ghc) throw new Error('Give the command that runs GHC 9.6.');
const names = asked.length > 0 ? asked : moduleNames();
const settings = Object.keys(SETTINGS) as Setting[];
const FLAGS = ['-fno-code', '-fkeep-going', '-fdefer-type-errors', '-w', '-Wdeferred-type-errors', '-Wdeferred-out-of-scope-variables'];

const runs = names.flatMap((name) => settings.map((setting) => {
  const text = moduleText(name, setting);
  const lines = text.replace(`module ${name}`, `module ${name}_${setting}`).split('\n');
  return { name, file: `${name}_${setting}.hs`, lines, units: unitsOf(text), rejected: new Set<string>() };
}));

// GHC cannot defer every error. A binding with such an error is blanked, and the module is compiled again.
const cwd = mkdtempSync(join(tmpdir(), 'quicklook-'));
for (let pending = runs; pending.length > 0; ) {
  for (const { file, lines } of pending) writeFileSync(join(cwd, file), lines.join('\n'));
  const { stderr, error } = spawnSync(ghc, [...FLAGS, ...pending.map(({ file }) => file)], { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (error) throw error;
  const reports = [...stderr.matchAll(/^(\w+\.hs):(\d+):\d+: (error|warning).*(\n .*)*/gm)];
  pending = pending.filter(({ file, lines, units, rejected }) => {
    const own = reports.filter((report) => report[1] === file);
    for (const [message, , line, severity] of own) {
      const unit = units.find(({ first, last }) => first <= Number(line) && Number(line) <= last);
      if (!unit) throw new Error(`This is in no binding:\n${message}`);
      rejected.add(unit.name);
      if (severity === 'error') lines.fill('', unit.first - 1, unit.last);
    }
    return own.some((report) => report[3] === 'error');
  });
}
rmSync(cwd, { recursive: true });

for (const name of names) {
  const own = runs.filter((run) => run.name === name);
  const rows = own[0].units.map((unit) => [unit.name, ...own.map(({ rejected }) => (rejected.has(unit.name) ? 'error' : 'ok'))]);
  writeFileSync(casePath(`ghc/${name}.tsv`), [['binding', ...settings], ...rows].map((row) => `${row.join('\t')}\n`).join(''));
}
