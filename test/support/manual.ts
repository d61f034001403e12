// Runs the commands of a Markdown page, and compares what they print with what the page shows.
//
// - A block that opens with ```haskell file=Main.hs is written to that file, in a folder of the page's own.
// - In a ```console block, each `$ quicklook …` line is run by the shell, and the lines below it are its output, errors
//   included. `$ echo $?` shows the last status. Other commands are passed over, and so is a ```console skip block.
// - A line that is only `…` stands for any lines, and `…` within a line for any text.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { TestFn } from 'ava';
import { ROOT } from '../../engine/cli/files.ts';
import { BIN, folderWith } from './cli.ts';

export interface Ran {
  command: string;
  shown: string;
  printed: string;
}

const tidy = (text: string) => text.replace(/[ \t]+$/gm, '').replace(/\n+$/, '');

export function fits(shown: string, printed: string): boolean {
  const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const line = (text: string) =>
    text.trim() === '…' ? '(?:.*\\n)*?' : `${text.split('…').map(escaped).join('.*')}\\n`;
  return new RegExp(`^${tidy(shown).split('\n').map(line).join('')}$`).test(`${tidy(printed)}\n`);
}

function shell(command: string, cwd: string) {
  const script = `exec 2>&1\nquicklook() { "$NODE" "$QUICKLOOK" "$@"; }\nnpx() { "$@"; }\n${command}`;
  const env = { ...process.env, NODE: process.execPath, QUICKLOOK: BIN };
  return spawnSync('sh', ['-c', script], { cwd, env, input: '', encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/** Every command of the page, in order. `files` are in the folder from the start. */
export function runPage(markdown: string, files: Record<string, string> = {}): Ran[] {
  const folder = folderWith(files);
  const ran: Ran[] = [];
  let status: number | null = 0;
  try {
    for (const [, indent, , info, indented] of markdown.matchAll(/^( *)(`{3,})(.*)\n([^]*?)^\1\2$/gm)) {
      const body = indented.replace(new RegExp(`^${indent}`, 'gm'), '');
      const file = /\bfile=(\S+)/.exec(info)?.[1];
      if (file !== undefined) {
        mkdirSync(dirname(join(folder, file)), { recursive: true });
        writeFileSync(join(folder, file), body);
      }
      if (info.trim() !== 'console') continue;
      for (const [, command, shown] of body.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        if (command === 'echo $?') ran.push({ command, shown, printed: String(status) });
        if (!/(^|^npx |\| )quicklook\b/.test(command)) continue;
        const result = shell(command, folder);
        status = result.status;
        ran.push({ command, shown, printed: result.stdout });
      }
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return ran;
}

/** Declares the test of a page, such as `docs/variants.md`. It needs the build. */
export function testPage(test: TestFn, page: string, files?: Record<string, string>): void {
  test(`the commands of ${page} print what it shows`, (t) => {
    const ran = runPage(readFileSync(join(ROOT, page), 'utf8'), files);
    t.not(ran.length, 0, 'the page has no command');
    for (const { command, shown, printed } of ran) {
      if (!fits(shown, printed)) t.is(tidy(printed), tidy(shown), `$ ${command}`);
    }
  });
}
