// Width and colour in a terminal.
import stringWidth from 'string-width';
import type { Token } from '../print/token.ts';

/** ASCII, Greek, subscripts, arrows, operators and box lines take one column each, and need no segmenter. */
const NARROW = /^[ -~·Α-ω…′₀-₉ᵢ←-⇿∀-⋿─-╿⟨⟩]*$/;

const known = new Map<string, number>();

export function columns(text: string): number {
  if (NARROW.test(text)) return text.length;
  if (text.length > 8 && NARROW.test(text.replace(/[𝒜-𝒵]/gu, ''))) return [...text].length;
  if (text.length > 8) return stringWidth(text);
  if (!known.has(text)) known.set(text, stringWidth(text));
  return known.get(text) as number;
}

export function tokenColumns(token: Token): number {
  return columns(token.text);
}

export function padded(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - columns(text)));
}

export { painter, type Paint } from './paint.ts';
