// Builds dist/: the command line as one file, and the rules and library as they are once read.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildPlayground } from './engine/playground/build.js';

const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

// commander loads child_process to run subcommands that are programs. We have none, and it would slow every start.
const noSubcommands = {
  name: 'no-subcommands',
  setup(bundler) {
    const empty = ({ path, importer }) => (importer.includes('commander') ? { path, namespace: 'empty' } : undefined);
    bundler.onResolve({ filter: /^node:child_process$/ }, empty);
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

rmSync('dist', { recursive: true, force: true });
node('grammar/generate.js');

// CommonJS in one file starts sooner than modules do, and V8 can keep its bytecode.
const forNode = { bundle: true, platform: 'node', target: 'node20', supported: { 'dynamic-import': false }, logLevel: 'warning', define: { 'import.meta.dirname': '__dirname' } };
await build({ ...forNode, entryPoints: ['engine/cli/launch.ts'], outfile: 'dist/quicklook.cjs', banner: { js: '#!/usr/bin/env node' } });
await build({ ...forNode, entryPoints: ['engine/cli/main.ts'], outfile: 'dist/main.cjs', minifyWhitespace: true, plugins: [noSubcommands] });
await build({ ...forNode, entryPoints: ['engine/cli/prebuild.ts'], outfile: 'dist/prebuild.cjs' });
chmodSync('dist/quicklook.cjs', 0o755);
await buildPlayground();

node('dist/prebuild.cjs');
rmSync('dist/prebuild.cjs');

// One run shows V8 which functions a typical command needs.
execFileSync(process.execPath, ['dist/quicklook.cjs', 'infer', '\\x -> (length (id : ids), [x, 1])'], {
  env: { ...process.env, QUICKLOOK_SAVE_BYTECODE: '1' },
});
