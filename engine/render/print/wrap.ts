// Breaks a line of tokens where it hurts least.
import { isSpace, nesting, type Token, type Tokens } from './token.ts';

/** How much a break before each space hurts. Outer breaks are better than inner ones. */
function penalties(tokens: Tokens): number[] {
  let depth = 0;
  return tokens.map((each, i) => {
    depth = Math.max(0, depth + nesting(each));
    if (!isSpace(each)) return Infinity;
    const [left, right] = [tokens[i - 1], tokens[i + 1]];
    if (left?.kind === 'prose' || right?.kind === 'prose') return 0;
    const closes = (token: Token | undefined): boolean => token?.kind === 'symbol' && /^[,;]$/.test(token.text);
    const leads = right?.kind === 'symbol' && nesting(right) === 0 && !closes(right);
    const arrow = leads && /^(⇝|~>|↪|~~>|=|∧|\/\\|⊃|implies)$/.test(right.text);
    const local = arrow ? 0 : closes(left) ? 2.4 : leads ? 2.5 : closes(right) ? 7 : 5;
    return each.kind === 'break' ? local : 3 + 3 * depth + local;
  });
}

/** Breaks a line that has no space to break at, such as a long string. */
function chop(line: Tokens, measure: (token: Token) => number, room: number): Tokens[] {
  const lines: Token[][] = [[]];
  let used = 0;
  for (const whole of line) {
    const pieces = measure(whole) > room ? (whole.text.match(/[^]\p{M}*/gu) ?? []) : [whole.text];
    pieces.forEach((text, i) => {
      const width = measure({ kind: whole.kind, text });
      if (used + width > room && used > 0) [used, lines[lines.length]] = [0, []];
      const last = lines[lines.length - 1];
      last.push({ kind: whole.kind, text: i > 0 ? (last.pop()?.text ?? '') + text : text });
      used += width;
    });
  }
  return lines;
}

/** Lines no wider than `first` and then `rest`, unless a single token is. */
export function wrapWords(tokens: Tokens, measure: (token: Token) => number, first: number, rest: number): Tokens[] {
  const offsets = [0];
  for (const each of tokens) offsets.push(offsets[offsets.length - 1] + measure(each));
  const total = offsets[tokens.length];
  if (total <= first) return [tokens];
  const penalty = penalties(tokens);
  const lines: Tokens[] = [];
  let start = 0;
  for (let room = first; total - offsets[start] > room; room = rest) {
    let best = -1;
    let least = Infinity;
    for (let i = start + 1; i < tokens.length && (best < 0 || offsets[i] - offsets[start] <= room); i++) {
      const unused = Math.max(0, 1 - (offsets[i] - offsets[start]) / room);
      const needsAnother = total - offsets[i + 1] > rest && total - offsets[start] < 1.7 * rest;
      const isScrap = unused > 0.85 || (total - offsets[i + 1] < room / 10 && penalty[i] > 0);
      const cost = penalty[i] + 7 * unused ** 2 + (needsAnother ? 4 : 0) + (isScrap ? 4 : 0);
      if (penalty[i] < Infinity && cost <= least) [best, least] = [i, cost];
    }
    if (best < 0) break;
    lines.push(tokens.slice(start, best));
    start = best + 1;
  }
  return [...lines, tokens.slice(start)];
}

/** The same, but what is wider than any line is broken too. */
export function wrap(tokens: Tokens, measure: (token: Token) => number, first: number, rest: number): Tokens[] {
  const room = Math.max(first, rest) + 1e-6;
  const width = (line: Tokens): number => line.reduce((sum, each) => sum + measure(each), 0);
  return wrapWords(tokens, measure, first, rest).flatMap((line) =>
    width(line) > room ? chop(line, measure, room) : [line],
  );
}
