// npm run bench [-- --ghc PROGRAM] [--redex FOLDER]. docs/speed.md gives the method.
import { rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { FOR_LONG_WORK } from '../../engine/cli/tuning.ts';
import { renderTable } from '../../engine/render/table.ts';
import { BIN, folderWith } from '../support/cli.ts';
import { caseSource, workbench } from '../support/workbench.ts';
import { bindings, GROWING } from './inputs.ts';
import { median, processes, runs, timed, type Command } from './measure.ts';

const { values: options } = parseArgs({
  options: { ghc: { type: 'string', default: 'ghc' }, redex: { type: 'string' } },
});
const folder = folderWith({ 'Expressions.hs': bindings(10_000), 'Empty.hs': bindings(0) });
const ours = (...args: string[]): Command => [process.execPath, BIN, ...args];
const rows: string[][] = [];

function row(what: string, value: number, against: string, other: number, unit: string) {
  const shown = (amount: number) => (Number.isNaN(amount) ? '-' : `${amount.toFixed(amount < 10 ? 2 : 0)} ${unit}`);
  rows.push([
    what,
    shown(value),
    against,
    shown(other),
    Number.isNaN(value / other) ? '-' : (value / other).toFixed(2),
  ]);
}

function startUp() {
  const [node, infer, figure8] = processes(
    [[process.execPath, '-e', '0'], ours('infer', 'id : ids'), ours('figure8')],
    folder,
    21,
    false,
  );
  row("infer 'id : ids'", infer.ms, 'node -e 0', node.ms, 'ms');
  row('figure8', figure8.ms, 'node -e 0', node.ms, 'ms');
}

function againstGhc() {
  const version = runs([options.ghc, '--numeric-version'])?.trim();
  const systems = ['ql', 'ghc'];
  const peer: Command[] = version === undefined ? [] : [[options.ghc, '-fno-code', 'Expressions.hs']];
  const results = processes(
    [...systems.map((system) => ours('check', '--system', system, 'Expressions.hs')), ...peer],
    folder,
    3,
  );
  const ghc = results[systems.length] ?? { ms: NaN, mib: NaN };
  const name = version === undefined ? 'GHC (not found)' : `GHC ${version}`;
  systems.forEach((system, i) => {
    row(`10,000 bindings, ${system}`, results[i].ms, name, ghc.ms, 'ms');
    row('  memory', results[i].mib, name, ghc.mib, 'MiB');
  });
}

function againstRedex() {
  const checked = workbench.check(workbench.system(), caseSource('Expressions.hs'));
  const typings = checked.filter(({ name }) => /^t\d+$/.test(name)).flatMap(({ verdict }) => verdict.typing ?? []);
  const ms = timed(() => typings.forEach((typing) => typing.derive())) / typings.length;
  const said = options.redex === undefined ? undefined : runs(['racket', 'run.rkt'], options.redex);
  const redex = Number(/([\d.]+) ms a term/.exec(said ?? '')?.[1]);
  row(`a derivation, of ${typings.length}`, ms, said === undefined ? 'Redex (not given)' : 'PLT Redex', redex, 'ms');
}

function growth() {
  const system = workbench.system();
  for (const { name, sizes, module } of GROWING) {
    const texts = sizes.map((size) => module(size));
    const check = (text: string) => timed(() => workbench.check(system, { file: 'M.hs', text }));
    const samples = Array.from({ length: 6 }, () => texts.map(check)).slice(1);
    const [small, large] = texts.map((_, i) => median(samples.map((sample) => sample[i])));
    texts.forEach((text, i) => writeFileSync(join(folder, `M${i}.hs`), text));
    const [empty, ...peaks] = processes(
      ['Empty.hs', 'M0.hs', 'M1.hs'].map((file) => ours('check', file)),
      folder,
      3,
    );
    row(`${sizes[1].toLocaleString('en')} ${name}`, large, 'a tenth as many', small, 'ms');
    row(
      "  memory beyond an empty module's",
      peaks[1].mib - empty.mib,
      'a tenth as many',
      peaks[0].mib - empty.mib,
      'MiB',
    );
  }
}

FOR_LONG_WORK.forEach(setFlagsFromString);
try {
  for (const part of [startUp, againstGhc, againstRedex, growth]) {
    console.error(`Measuring ${part.name}…`);
    part();
  }
} finally {
  rmSync(folder, { recursive: true });
}
const columns = ['what', 'ours', 'against', 'theirs', 'ratio'].map((title) => ({ title }));
console.log(
  renderTable({ columns, rows, notes: [`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`] }),
);
