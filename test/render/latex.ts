import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test, { type ExecutionContext } from 'ava';

const packages = ['ebproof', 'mathpartir', 'adjustbox', 'xcolor', 'booktabs'].map((name) => `${name}.sty`);
const hasLatex = spawnSync('kpsewhich', packages).status === 0 && spawnSync('pdflatex', ['--version']).status === 0;

export function withLatex(title: string, body: (t: ExecutionContext) => void) {
  if (hasLatex) test(title, body);
  else test.skip(`${title} (skipped: needs pdflatex with ${packages.join(', ')})`, body);
}

export function compiles(t: ExecutionContext, latex: string) {
  const folder = mkdtempSync(join(tmpdir(), 'quicklook-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'test.tex'), latex);
  const { status } = spawnSync('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', 'test.tex'], { cwd: folder });
  const log = readFileSync(join(folder, 'test.log'), 'latin1');
  t.is(status, 0, log.slice(-1500));
  t.deepEqual(log.match(/^(Overfull|Missing character).*/gm), null);
}
