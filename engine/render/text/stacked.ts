// A derivation as a stacked tree with bars, in a terminal.
import type { Style } from '../options.ts';
import { textOf } from '../print/token.ts';
import type { Shown } from '../tree/fold.ts';
import { lineWidth, place, type Block, type Metrics } from '../typeset/block.ts';
import { stack } from '../typeset/stack.ts';
import { columns, painter, tokenColumns } from './width.ts';

const METRICS: Metrics = {
  token: tokenColumns,
  label: (label) => (label === '' ? 0 : columns(label) + 3),
  gap: 3,
  rowGap: 1,
  lineHeight: 1,
  barHeight: 1,
  snap: Math.floor,
};

const TALLEST = 100;

function draw(root: Block, { colour, ascii }: Style): string {
  const paint = painter(colour);
  const cells = Array.from({ length: root.height }, (): { x: number; width: number; text: string }[] => []);
  place(root, 0, root.height, ({ content, left, right, barLeft, barRight }, x, foot) => {
    const { lines, label = '', bar, failed } = content;
    const top = foot - lines.length;
    const put = (row: number, at: number, text: string, style?: 'red' | 'green' | 'cyan'): void => {
      cells[row].push({ x: x + at, width: columns(text), text: style === undefined ? text : paint(style, text) });
    };
    const end = right - (bar ? 0 : METRICS.label(label));
    lines.forEach((line, i) => {
      put(
        top + i,
        left + Math.floor((end - left - lineWidth(line, METRICS)) / 2),
        textOf(line),
        failed && !bar ? 'red' : undefined,
      );
    });
    const name = [failed ? (ascii ? '!' : '✗') : '', label].filter((part) => part !== '');
    if (bar)
      put(
        top - 1,
        barLeft,
        [(ascii ? '-' : '─').repeat(barRight - barLeft), ...name].join(' '),
        failed ? 'red' : 'cyan',
      );
    else if (label !== '') put(foot - 1, end + 1, `(${label})`, 'green');
  });
  const lines = cells.map((row) => {
    let used = 0;
    const texts = row
      .sort((a, b) => a.x - b.x)
      .map(({ x, width, text }) => {
        const gap = Math.max(0, x - used);
        used += gap + width;
        return ' '.repeat(gap) + text;
      });
    return `${texts.join('')}\n`;
  });
  return lines.join('');
}

export function stackedTree(roots: readonly Shown[], options: Style): string {
  const parts = stack(roots, METRICS, { width: options.width ?? 80, height: TALLEST, ascii: options.ascii });
  return parts.map(({ name, block }) => (name ? `${textOf(name)}:\n` : '') + draw(block, options)).join('\n');
}

/** Whether each tree fits the width in one piece, with every conclusion on one line and all premises side by side. */
export function fitsStacked(roots: readonly Shown[], options: Style): boolean {
  const parts = stack(roots, METRICS, { width: options.width ?? 80, height: TALLEST, ascii: options.ascii });
  let plain = parts.length === roots.length;
  for (const { block } of plain ? parts : []) {
    place(block, 0, 0, ({ rows, content }) => (plain &&= rows.length <= 1 && content.lines.length === 1));
  }
  return plain;
}
