// Compiles each nearley grammar below this folder to the module `*.generated.ts` beside it.
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));
const nearleyc = createRequire(import.meta.url).resolve('nearley/bin/nearleyc.js');

// Other `.ne` files are parts that a `grammar.ne` includes.
for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('grammar.ne'))) {
  const path = join(folder, file);
  const code = execFileSync(process.execPath, [nearleyc, '--quiet', path], { encoding: 'utf8' });
  writeFileSync(path.replace(/\.ne$/, '.generated.ts'), `// @ts-nocheck\n${code}`);
}
