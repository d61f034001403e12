// Builds dist/: the command line as one file, and the rules and library as they are once read.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

rmSync('dist', { recursive: true, force: true });
node('grammar/generate.js');

// CommonJS in one file starts sooner than modules do.
await build({
  entryPoints: { quicklook: 'engine/cli/main.ts', prebuild: 'engine/cli/prebuild.ts' },
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  banner: { js: "#!/usr/bin/env node\n'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  define: { 'import.meta.url': 'bundleUrl' },
  logLevel: 'warning',
});
chmodSync('dist/quicklook.cjs', 0o755);

node('dist/prebuild.cjs');
rmSync('dist/prebuild.cjs');
