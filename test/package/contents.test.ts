// The tarball, unpacked away from the checkout and its dependencies.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { ROOT } from '../../engine/cli/files.ts';
import { folderWith } from '../support/cli.ts';

test('the package holds what it needs, and runs Figure 8 and the playground', (t) => {
  const cwd = folderWith({});
  t.teardown(() => rmSync(cwd, { recursive: true }));
  // A copy without scripts, since `prepare` would build again under the other tests.
  const copy = join(cwd, 'copy');
  cpSync(ROOT, copy, { recursive: true, filter: (path) => !/(node_modules|\.git)$/.test(path) });
  execFileSync('npm', ['pkg', 'delete', 'scripts'], { cwd: copy });
  const tarball = execFileSync('npm', ['pack', '--silent'], { cwd: copy, encoding: 'utf8' }).trim();
  execFileSync('tar', ['xzf', join(copy, tarball)], { cwd });
  t.deepEqual(readdirSync(join(cwd, 'package')).sort(), [
    'LICENSE',
    'README.md',
    'dist',
    'docs',
    'package.json',
    'rules',
  ]);
  const run = (...args: string[]) =>
    execFileSync(join(cwd, 'package/dist/quicklook.cjs'), args, { cwd, encoding: 'utf8' });
  t.regex(run('figure8'), /32 of 32/);
  run('playground', '--out', 'site');
  t.true(existsSync(join(cwd, 'site/index.html')));
});
