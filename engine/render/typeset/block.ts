// The geometry of a stacked tree: premises above a bar, a conclusion below it, and a name beside it.
import type { Token, Tokens } from '../print/token.ts';

/** How large things are in a format, in any one unit. */
export interface Metrics {
  readonly token: (token: Token) => number;
  /** With the space before it. */
  readonly label: (label: string) => number;
  /** Between premises, across and down. */
  readonly gap: number;
  readonly rowGap: number;
  readonly lineHeight: number;
  readonly barHeight: number;
  /** Rounds a position. */
  readonly snap: (position: number) => number;
}

export interface Content {
  lines: readonly Tokens[];
  readonly label?: string;
  readonly bar?: boolean;
  readonly failed?: boolean;
  /** The tree that it stands for, which is shown elsewhere. */
  readonly part?: Block;
  /** It is a whole line of a rule, so its `each` can be an overbar. */
  readonly each?: boolean;
}

/** A premise's left edge, and how far its foot is above that of its parent. */
export interface Placed {
  readonly block: Block;
  readonly x: number;
  readonly y: number;
}

export interface Block {
  readonly content: Content;
  /** From the top down. */
  readonly rows: readonly (readonly Placed[])[];
  readonly width: number;
  readonly height: number;
  /** The ends of its conclusion, and of its bar. */
  readonly left: number;
  readonly right: number;
  readonly barLeft: number;
  readonly barRight: number;
}

export function lineWidth(line: Tokens, metrics: Metrics): number {
  return line.reduce((sum, each) => sum + metrics.token(each), 0);
}

export function rowWidth(row: readonly Block[], metrics: Metrics): number {
  return row.reduce((sum, each) => sum + each.width + metrics.gap, -metrics.gap);
}

export function rowHeight(row: readonly Block[]): number {
  return row.reduce((most, each) => Math.max(most, each.height), 0);
}

/** A bar spans the conclusions of one row of premises, or the whole of several rows. */
export function block(content: Content, rows: readonly (readonly Block[])[], metrics: Metrics): Block {
  const { snap } = metrics;
  const label = content.label ? metrics.label(content.label) : 0;
  const text = content.lines.reduce((most, line) => Math.max(most, lineWidth(line, metrics)), 0);
  const own = text + (content.bar ? 0 : label);
  const above = rows.reduce((most, row) => Math.max(most, rowWidth(row, metrics)), 0);
  const [first, last] = [rows[0]?.[0], rows[0]?.at(-1)];
  const [from, to] = rows.length === 1 && last ? [first.left, above - last.width + last.right] : [0, above];
  const start = snap((from + to - own) / 2);
  const shift = Math.max(0, -start);
  const [barLeft, barRight] = [Math.min(from, start) + shift, Math.max(to, start + own) + shift];
  let y = content.lines.length * metrics.lineHeight + (content.bar ? metrics.barHeight : 0);
  const placed = rows.toReversed().map((row, i) => {
    let x = shift + snap((above - rowWidth(row, metrics)) / 2) - metrics.gap;
    const foot = y + (i > 0 ? metrics.rowGap : 0);
    y = foot + rowHeight(row);
    return row.map((each) => ({ block: each, x: (x += metrics.gap + each.width) - each.width, y: foot }));
  });
  const width = Math.max(above + shift, barRight + (content.bar ? label : 0));
  const left = start + shift;
  return { content, rows: placed.reverse(), width, height: y, left, right: left + own, barLeft, barRight };
}

/** Fills rows from left to right. */
export function pack(blocks: readonly Block[], room: number, metrics: Metrics): Block[][] {
  const rows: Block[][] = [];
  let used = Infinity;
  for (const each of blocks) {
    used += metrics.gap + each.width;
    if (used > room) [used, rows[rows.length]] = [each.width, []];
    rows[rows.length - 1].push(each);
  }
  return rows;
}

/** Visits a block and all above it, with the left edge and the foot of each. `y` grows downwards. */
export function place(root: Block, x: number, y: number, visit: (block: Block, x: number, y: number) => void): void {
  for (const row of root.rows) for (const each of row) place(each.block, x + each.x, y - each.y, visit);
  visit(root, x, y);
}
