// Edits as differences, which can be carried over to a later version of the file.
import { structuredPatch } from 'diff';

/** The index of its first line in the old text, then its lines as in a unified diff: ` kept`, `-old` or `+new`. */
export type Hunk = readonly [start: number, lines: readonly string[]];

const CONTEXT = 2;
const MOST_CHANGES = 2000;

export function hunksBetween(before: string, after: string): Hunk[] {
  const options = { context: CONTEXT, maxEditLength: MOST_CHANGES };
  const patch = structuredPatch('', '', `${before}\n`, `${after}\n`, '', '', options);
  if (patch !== undefined) return patch.hunks.map(({ oldStart, lines }) => [oldStart - 1, lines]);
  const marked = (mark: string, text: string): string[] => text.split('\n').map((line) => mark + line);
  return [[0, [...marked('-', before), ...marked('+', after)]]];
}

function without(mark: string, lines: readonly string[]): string[] {
  return lines.filter((line) => line[0] !== mark).map((line) => line.slice(1));
}

/** The hunk's lines, with ever less context at either end. */
function* loosened(lines: readonly string[]): Generator<readonly string[]> {
  const lead = lines.findIndex((line) => line[0] !== ' ');
  const trail = lines.length - 1 - lines.findLastIndex((line) => line[0] !== ' ');
  for (let dropped = 0; dropped <= lead + trail; dropped++) {
    for (let front = Math.max(0, dropped - trail); front <= Math.min(lead, dropped); front++) {
      yield lines.slice(front, lines.length - (dropped - front));
    }
  }
}

/**
 * `exact` says that the hunks were made from this very text. Otherwise a hunk goes where its old lines stand, if that
 * is one place only, and is `left` if it is not.
 */
export function applyHunks(text: string, hunks: readonly Hunk[], exact: boolean): { text: string; left: Hunk[] } {
  const old = text.split('\n');
  const parts: string[][] = [];
  const left: Hunk[] = [];
  let done = 0;
  const place = ([start, whole]: Hunk): boolean => {
    for (const lines of exact ? [whole] : loosened(whole)) {
      const wanted = without('+', lines);
      if (!exact && wanted.every((line) => line.trim() === '')) continue;
      const found = (exact ? [start] : [...old.keys()]).filter((at) => wanted.every((line, i) => old[at + i] === line));
      if (found.length !== 1 || found[0] < done) continue;
      parts.push(old.slice(done, found[0]), without('-', lines));
      done = found[0] + wanted.length;
      return true;
    }
    return false;
  };
  for (const hunk of hunks) if (!place(hunk)) left.push(hunk);
  return { text: [...parts.flat(), ...old.slice(done)].join('\n'), left };
}
