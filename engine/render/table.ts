// Tables of verdicts, as aligned text, Markdown or LaTeX.
import { latexDocument, pageWidth } from './latex/document.ts';
import { latexMath, latexText, latexWidth } from './latex/math.ts';
import { checked, TABLE_FORMATS, type Style, type TableFormat } from './options.ts';
import { speller } from './print/ascii.ts';
import { hookTokens } from './print/hook.ts';
import { isSpace, prose, symbol, textOf, type Token, type Tokens } from './print/token.ts';
import { wrap } from './print/wrap.ts';
import { columns, padded, painter, tokenColumns } from './text/width.ts';

export interface Column {
  readonly title: string;
  /** Its cells are terms or types: they are set as code, and broken when the table is too wide. */
  readonly code?: boolean;
}

/** A tone is a colour in a terminal. A `bad` cell is also bold in Markdown and LaTeX. */
export type Cell = string | { readonly text: string; readonly tone: 'good' | 'bad' | 'faint' };

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
  /** Paragraphs below the table. */
  readonly notes?: readonly string[];
}

interface Read {
  readonly tokens: Tokens;
  readonly code: boolean;
  readonly tone?: 'good' | 'bad' | 'faint';
}

type Grid = readonly (readonly Read[])[];

const TONES = { good: 'green', bad: 'red', faint: 'dim' } as const;

function read(cell: Cell | undefined, code: boolean): Read {
  const { text, tone } = typeof cell === 'object' ? cell : { text: cell ?? '', tone: undefined };
  return { tokens: code ? hookTokens(text, new Set(), new Set(['forall', 'let', 'in'])) : prose(text), code, tone };
}

/** Narrows the widest code columns until the table fits, but none below `least`. */
function widths(grid: Grid, measure: (token: Token) => number, room: number, least: number): number[] {
  const width = ({ tokens }: Read): number => tokens.reduce((sum, each) => sum + measure(each), 0);
  const natural = grid[0].map((_, i) => grid.reduce((most, row) => Math.max(most, width(row[i])), 0));
  const capped = (cap: number): number[] =>
    natural.map((each, i) => (grid.at(-1)?.[i].code ? Math.min(each, cap) : each));
  let cap = Math.ceil(Math.max(0, ...natural));
  while (cap > least && capped(cap).reduce((sum, each) => sum + each, 0) > room) cap--;
  return capped(cap);
}

function textTable(grid: Grid, notes: readonly Tokens[], { width, colour, ascii }: Style): string {
  const paint = painter(colour);
  const sizes = widths(grid, tokenColumns, (width ?? Infinity) - 2 * (grid[0].length - 1), 16);
  const lines = grid.flatMap((row, r) => {
    const cells = row.map(({ tokens }, i) => wrap(tokens, tokenColumns, sizes[i], sizes[i] - 2).map(textOf));
    return Array.from({ length: Math.max(...cells.map((cell) => cell.length)) }, (_, line) => {
      const texts = cells.map((cell, i) => {
        const text =
          cell[line] === undefined ? '' : (line > 0 && columns(cell[line]) + 2 <= sizes[i] ? '  ' : '') + cell[line];
        const style = r === 0 ? 'bold' : row[i].tone && TONES[row[i].tone];
        return (style ? paint(style, text) : text) + padded(text, sizes[i]).slice(text.length);
      });
      return texts.join('  ').trimEnd();
    });
  });
  lines.splice(1, 0, paint('dim', sizes.map((size) => (ascii ? '-' : '─').repeat(size)).join('  ')));
  const below = notes.flatMap((note) => ['', ...wrap(note, tokenColumns, width ?? 80, width ?? 80).map(textOf)]);
  return `${[...lines, ...below].join('\n')}\n`;
}

function markdownCell({ tokens, code, tone }: Read): string {
  const text = textOf(tokens);
  const fence = '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1);
  const gap = fence.length > 1 ? ' ' : '';
  const safe = code
    ? fence + gap + text.replaceAll('|', '\\|') + gap + fence
    : text.replace(/[\\`*_[\]<>|~&#$]/g, '\\$&');
  return text === '' ? '' : tone === 'bad' ? `**${safe}**` : safe;
}

function markdownTable(grid: Grid, notes: readonly Tokens[]): string {
  const [head, ...body] = grid.map((row) => row.map(markdownCell));
  const lines = [head, head.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`);
  return `${[...lines, ...notes.flatMap((tokens) => ['', markdownCell({ tokens, code: false })])].join('\n')}\n`;
}

function withQuantifiers(cell: Read): Read {
  const isForall = (each: Token | undefined): boolean => each?.kind === 'keyword' && each.text === 'forall';
  const tokens = cell.tokens.filter((each, i) => !(isSpace(each) && isForall(cell.tokens[i - 1])));
  return { ...cell, tokens: tokens.map((each) => (isForall(each) ? symbol('∀') : each)) };
}

function latexTable(cells: Grid, notes: readonly Tokens[], style: Style): string {
  const grid = cells.map((row) => row.map(withQuantifiers));
  const sizes = widths(grid, latexWidth, 0.96 * pageWidth(style) - 0.9 * grid[0].length, 8);
  const cell = ({ tokens, code, tone }: Read, i: number): string => {
    if (tokens.length === 0) return '';
    const lines = code ? wrap(tokens, latexWidth, sizes[i], sizes[i] - 1).map((line) => `$${latexMath(line)}$`) : [];
    const text = lines.length > 1 ? `\\begin{tabular}[t]{@{}l@{}}${lines.join('\\\\\\quad')}\\end{tabular}` : lines[0];
    return `{${tone === 'bad' ? '\\bfseries\\boldmath ' : ''}${text ?? latexText(textOf(tokens))}}`;
  };
  const [head, ...body] = grid.map((row) => `${row.map(cell).join(' & ')} \\\\`);
  // A heading that repeats lines up only on LaTeX's second run, so a table of one page has none.
  const midrule = body.length > 50 ? '\\midrule\\endhead' : '\\midrule';
  const lines = [
    '\\par\\begingroup\\small\\setlength{\\tabcolsep}{4pt}',
    `\\begin{longtable}{@{}${'l'.repeat(grid[0].length)}@{}}`,
    ...['\\toprule', head, midrule, ...body, '\\bottomrule', '\\end{longtable}'],
    ...notes.map((note) => `\\noindent ${latexText(textOf(note))}\\par\\smallskip`),
    '\\endgroup',
  ];
  return latexDocument(lines.join('\n'), ['booktabs', 'longtable'], style);
}

/** Text is as wide as it needs, unless a width is given. */
export function renderTable(table: Table, given: Style & { readonly format?: TableFormat } = {}): string {
  const options = checked(given, TABLE_FORMATS);
  const spell = speller(options.ascii && options.format !== 'latex');
  const head = table.columns.map(({ title }) => read(title, false));
  const body = table.rows.map((row) => table.columns.map(({ code }, i) => read(row[i], code === true)));
  const grid = [head, ...body].map((row) => row.map((cell) => ({ ...cell, tokens: spell(cell.tokens) })));
  const notes = (table.notes ?? []).map((note) => spell(prose(note)));
  if (options.format === 'markdown') return markdownTable(grid, notes);
  return options.format === 'latex' ? latexTable(grid, notes, options) : textTable(grid, notes, options);
}
