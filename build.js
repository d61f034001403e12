// Builds dist/. `npm ci` and `npm test` run it.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { buildLibrary } from './engine/api/build.js';
import { buildCommandLine } from './engine/cli/build.js';
import { buildPlayground } from './engine/playground/build.js';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['grammar/generate.js'], { stdio: 'inherit' });
await Promise.all([buildPlayground(), buildCommandLine()]);
await buildLibrary();
