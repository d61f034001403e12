// Starts the command line from the bytecode that the build kept. V8 compiles anew if that is from another version.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const folder = import.meta.dirname;
const filename = join(folder, 'main.cjs');
const bytecode = join(folder, 'main.bytecode');

const source = readFileSync(filename, 'latin1');
const script = new Script(source, { filename, cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined });
if (process.env.QUICKLOOK_SAVE_BYTECODE) process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
script.runInThisContext()(require, folder);
