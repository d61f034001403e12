// Builds the command line into dist/, with the shipped rules and library as they are once read.
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

// CommonJS in one file starts sooner than modules do, and V8 can keep its bytecode.
const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  define: { 'import.meta.dirname': '__dirname' },
  logLevel: 'warning',
};

// commander loads child_process to run subcommands that are programs. We have none, and it would slow every start.
const noSubcommands = {
  name: 'no-subcommands',
  setup(bundler) {
    const empty = ({ path, importer }) => (importer.includes('commander') ? { path, namespace: 'empty' } : undefined);
    bundler.onResolve({ filter: /^node:child_process$/ }, empty);
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

const bundle = (entry, outfile, more) =>
  build({ ...common, entryPoints: [`engine/cli/${entry}.ts`], outfile, ...more });

export async function buildCommandLine() {
  await Promise.all([
    bundle('launch', 'dist/quicklook.cjs', { banner: { js: '#!/usr/bin/env node' } }),
    bundle('main', 'dist/main.cjs', { minify: true, plugins: [noSubcommands] }),
    bundle('prebuild', 'dist/prebuild.cjs'),
  ]);
  chmodSync('dist/quicklook.cjs', 0o755);

  // launch.ts runs it as a function. ASCII is the quickest to read, and esbuild leaves regular expressions as they are.
  const code = readFileSync('dist/main.cjs', 'utf8').replace(
    /[^\0-\x7f]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync('dist/main.cjs', `(function (require, __dirname) { 'use strict'; ${code}\n})`);

  // It has said what is wrong with the rules.
  if (spawnSync(process.execPath, ['dist/prebuild.cjs'], { stdio: 'inherit' }).status !== 0) process.exit(1);
  rmSync('dist/prebuild.cjs');

  // One run shows V8 which functions a typical command needs.
  const env = { ...process.env, QUICKLOOK_SAVE_BYTECODE: '1' };
  spawnSync(process.execPath, ['dist/quicklook.cjs', 'infer', '\\x -> (length (id : ids), [x, 1])'], { env });
}
