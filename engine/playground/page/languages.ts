// Highlighting for rule files and for Haskell. The colours are in the style sheet.
import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { haskell } from '@codemirror/legacy-modes/mode/haskell';
import type { Extension } from '@codemirror/state';
import { Decoration, hoverTooltip, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { BAR, FROM_ASCII, INDEX, TO_ASCII } from '../../../grammar/notation/spelling.ts';
import { element } from './dom.ts';

const OPENERS =
  /^(?:include|about|syntax|judgement|function|notation|free|spell|remove|replace|add (?:before|after))\b/;
const KEYWORDS = new Set(
  'when where else each not fresh for with repeat fail undefined note as in means binds'.split(' '),
);

const rules = StreamLanguage.define<{ afterBar: boolean }>({
  startState: () => ({ afterBar: false }),
  languageData: { commentTokens: { line: '--' } },
  token(stream, state) {
    if (stream.sol()) state.afterBar = false;
    if (stream.eatSpace()) return null;
    const first = stream.pos === stream.string.search(/\S/);
    if (stream.match(/^(?:─+|---+)/)) {
      state.afterBar = true;
      return 'punctuation';
    }
    if (stream.match(/^--.*/)) return 'comment';
    if (stream.match(/^"(?:[^"\\]|\\.)*"?/)) return 'string';
    if (state.afterBar ? stream.match(/^\S+/) : first && stream.match(/^[A-Z][^\s:(]+(?=:\s)/)) return 'labelName';
    if (first && stream.match(OPENERS)) return 'keyword';
    if (stream.match(/^\d+/)) return 'number';
    if (stream.match(/^(?:⊢|\|-(?!>))[A-Za-z]*/)) return 'operator';
    const word = stream.match(/^([A-Za-z]+|\p{L})(?:[\p{M}*0-9₀-₉ᵢ'′″]|_[\p{L}0-9]+)*/u) as RegExpMatchArray | null;
    if (word === null) return /[()[\]{},;]/.test(stream.next() ?? '') ? null : 'operator';
    if (KEYWORDS.has(word[0])) return 'keyword';
    const root = FROM_ASCII.get(word[1]) ?? word[1];
    return /^\p{L}$/u.test(root) ? 'variableName.special' : /^\p{L}/u.test(root) ? null : 'operator';
  },
});

// Few monospace fonts put a combining bar over a Greek letter, so the bar is drawn instead.
const barred = new MatchDecorator({
  regexp: new RegExp(`\\p{L}${BAR}(?!\\p{M})`, 'gu'),
  decorate(add, from, to) {
    add(from, to - 1, Decoration.mark({ class: 'barred' }));
    add(to - 1, to, Decoration.replace({}));
  },
});

const bars = ViewPlugin.define(
  (view) => ({
    marks: barred.createDeco(view),
    update(update: ViewUpdate): void {
      this.marks = barred.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...TO_ASCII,
  [BAR, '*'],
  [INDEX, '_i'],
  ['′', "'"],
  ['─', '---'],
]);

/** Pointing at a symbol tells how to type it. */
const spellings = hoverTooltip(({ state }, at, side) => {
  const from = side < 0 ? at - 1 : at;
  const symbol = /^.\p{M}*/u.exec(state.sliceDoc(from, from + 4))?.[0] ?? '';
  const ascii = [...symbol.normalize('NFD')].map((part) => SPELLINGS.get(part) ?? part).join('');
  const spelt = SPELLINGS.get(symbol) ?? ascii;
  if (spelt === symbol || /\P{ASCII}/u.test(spelt)) return null;
  const dom = element('div', { class: 'spelling' }, 'Type it as ', element('code', {}, spelt));
  return { pos: from, end: from + symbol.length, above: true, create: () => ({ dom }) };
});

const colours = syntaxHighlighting(classHighlighter);

export const RULES_LANGUAGE: Extension = [rules, colours, bars, spellings];
export const HASKELL_LANGUAGE: Extension = [StreamLanguage.define(haskell), colours];
