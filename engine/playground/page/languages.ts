// Highlighting for rule files and for Haskell. The colours are in the style sheet.
import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { haskell } from '@codemirror/legacy-modes/mode/haskell';
import type { Extension } from '@codemirror/state';
import { classHighlighter } from '@lezer/highlight';
import { FROM_ASCII } from '../../../grammar/notation/spelling.ts';

const OPENERS = /^(?:include|about|syntax|judgement|function|notation|free|spell|remove|replace|add (?:before|after))\b/;
const KEYWORDS = new Set('when where else each not fresh for with repeat fail undefined note as in means binds'.split(' '));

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

const colours = syntaxHighlighting(classHighlighter);

export const RULES_LANGUAGE: Extension = [rules, colours];
export const HASKELL_LANGUAGE: Extension = [StreamLanguage.define(haskell), colours];
