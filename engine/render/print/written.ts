// Rules and signatures as tokens, from the text in which they were written.
import { tokenise } from '../../../grammar/notation/lexer.ts';
import { BAR } from '../../../grammar/notation/spelling.ts';
import type { Judgement, Rule, Syntax, Text } from '../../core/tables.ts';
import type { WrittenRule } from '../tree/saved.ts';
import { layOutForm } from './layout.ts';
import { SPACE, symbol, token, type Token, type Tokens } from './token.ts';

export function quoted(text: string): Token {
  return token('literal', `"${text.replace(/["\\]/g, '\\$&')}"`);
}

/** An overbar looks like a slip on a word, so there it is spelt as a star. */
export function variable(text: string): Token {
  return token('variable', /^[A-Za-z]{2}/.test(text) ? text.replaceAll(BAR, '*') : text);
}

function textTokens(text: Text): Tokens {
  return [quoted(text.map((part) => (typeof part === 'string' ? part : `{${variable(part.name).text}}`)).join(''))];
}

export class Written {
  private readonly letters: Set<string>;
  private readonly symbols: Map<string, string>;

  constructor(syntax: Syntax) {
    this.letters = new Set(syntax.nonterminals.flatMap((each) => each.letters));
    this.symbols = new Map(syntax.spellings.map((each) => [each.ascii, each.symbol]));
  }

  line(source: string): Tokens {
    return tokenise(source, '').flatMap(({ type, text, word, gap }, i) => {
      const isVariable = word !== undefined && this.letters.has(word.root);
      const read = type === 'string' ? quoted(text) : type === 'number' ? token('name', text) : undefined;
      const piece = read ?? (isVariable ? variable(text) : symbol(this.symbols.get(text) ?? text));
      return i > 0 && gap > 0 ? [SPACE, piece] : [piece];
    });
  }

  rule({ name, title, citation, style, premises, source }: Rule): WrittenRule<Tokens> {
    return {
      name,
      title,
      ...(citation === undefined ? {} : { citation }),
      style,
      // The `fail` on the right of an equation is a premise without a line of its own.
      premises: premises
        .filter((premise) => premise.source !== '')
        .map(({ side, source: line, otherwise }) => ({
          side,
          line: this.line(line),
          ...(otherwise === undefined ? {} : { otherwise: textTokens(otherwise) }),
        })),
      conclusion: this.line(source),
    };
  }
}

/** A form with its metavariables, as in `Γ ⊢ e : τ`. */
export function formTokens(form: Judgement['form']): Tokens {
  return layOutForm(form, (hole) => [variable(form.holes[hole].text)]);
}
