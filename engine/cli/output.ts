// What the commands print, and the statuses that they exit with.
import { relative } from 'node:path';
import type { TypeError } from '../api/explain.ts';
import { isShipped } from '../api/sources.ts';
import type { Span } from '../core/term.ts';
import { speller } from '../render/print/ascii.ts';
import { prose, textOf } from '../render/print/token.ts';
import { ROOT, texts } from './files.ts';

/** 0: well typed, or as the paper says. 1: ill typed, or a row differs. 2: anything else. */
export type Status = 0 | 1 | 2;

const EXCERPT_WIDTH = 100;

export function write(text: string): void {
  process.stdout.write(text === '' || text.endsWith('\n') ? text : `${text}\n`);
}

export function writeJson(value: unknown, ascii: boolean | undefined): void {
  const json = JSON.stringify(value, undefined, 2);
  write(ascii ? json.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`) : json);
}

export function hasColour(stream: NodeJS.WriteStream = process.stdout): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function spelt(text: string, ascii: boolean | undefined): string {
  return ascii ? text.split('\n').map((line) => textOf(speller(true)(prose(line)))).join('\n') : text;
}

function shownPath(file: string): string {
  return isShipped(file) && texts.has(file) ? relative('.', `${ROOT}/${file}`) : file.replace(/^\.\//, '');
}

/** The first line of the span, with the span marked. */
function excerpt({ file, line, column, endLine, endColumn }: Span): string[] {
  const whole = texts.get(file)?.split(/\r\n?|\n/)[line - 1];
  if (whole === undefined) return [];
  const start = Math.max(0, Math.min(column - 1 - EXCERPT_WIDTH / 2, whole.length - EXCERPT_WIDTH));
  const text = whole.slice(start, start + EXCERPT_WIDTH).replace(/\p{Cc}/gu, ' ');
  const end = Math.min(endLine === line ? endColumn - 1 - start : text.length, text.length);
  const width = (part: string): number => [...part.replace(/\p{M}/gu, '')].length;
  const marks = ' '.repeat(width(text.slice(0, column - 1 - start))) + '^'.repeat(Math.max(1, width(text.slice(column - 1 - start, end))));
  return [`  ${line} | ${text}`, `  ${' '.repeat(String(line).length)} | ${marks}`];
}

export function located(message: string, span: Span | undefined): string {
  if (span === undefined) return `quicklook: error: ${message}`;
  return [`${shownPath(span.file)}:${span.line}:${span.column}: error: ${message}`, ...excerpt(span)].join('\n');
}

/** A message about a limit also names the flag that raises it. */
export function messageOf({ message, limit }: { readonly message: string; readonly limit?: string }): string {
  return limit === undefined ? message : `${message} Raise the limit with --max-${limit}.`;
}

export function errorText(error: TypeError, ascii: boolean | undefined): string {
  const { span, rule } = error;
  return located(spelt(messageOf(error), ascii), span) + (rule === undefined ? '' : `\n  Rule ${rule} failed.`);
}

export function errorJson({ message, span, rule }: Omit<TypeError, 'span'> & { readonly span?: Span }): object {
  return { message, line: span?.line, column: span?.column, endLine: span?.endLine, endColumn: span?.endColumn, rule };
}
