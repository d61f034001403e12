// A step of the build: keeps the shipped rules and library as they are once read.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { prebuild } from '../api/prebuilt.ts';
import { InputError } from '../core/errors.ts';
import { diskSources, PREBUILT } from './files.ts';
import { located } from './output.ts';

function asciiJson(json: string): string {
  return json.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

try {
  mkdirSync(PREBUILT, { recursive: true });
  // ASCII is the quickest to read back.
  for (const [name, json] of prebuild(diskSources)) writeFileSync(join(PREBUILT, `${name}.json`), asciiJson(json));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  process.stderr.write(`${located(error.message, error.span)}\n`);
  process.exitCode = 1;
}
