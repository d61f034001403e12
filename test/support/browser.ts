// Real Chromium, for the tests that need a browser. Without one they are skipped, and say so.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { ExecutionContext, TestFn } from 'ava';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
export const executablePath = [...onPath, chromium.executablePath()].find((path) => existsSync(path));

export const launch = () => chromium.launch({ executablePath, args: QUIET });

export function browserTest(test: TestFn, title: string, run: (t: ExecutionContext) => Promise<void>) {
  if (executablePath) test.serial(title, run);
  else test.skip(`${title} (skipped: no Chromium on PATH)`, run);
}
