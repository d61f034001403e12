// nearley, run on tokens that are at hand already.
import nearley from 'nearley';
import type { Token } from './lexer.ts';

export interface Parses<Result> {
  readonly results: readonly Result[];
  /** The first token that nothing could follow on with. Unset when all were read. */
  readonly stuckAt?: Token;
}

class Stuck extends Error {}

export function parseTokens<Result>(grammar: nearley.Grammar, tokens: readonly Token[]): Parses<Result> {
  let position = 0;
  const lexer = { reset: () => {}, next: () => tokens[position++], save: () => ({}), formatError: () => '' };
  const parser = new nearley.Parser(grammar, { lexer: lexer as unknown as nearley.Lexer });
  // nearley's own report is slow, and speaks of the grammar rather than of the input.
  Object.assign(parser, {
    reportError: (): never => {
      throw new Stuck();
    },
  });
  try {
    return { results: parser.feed('').results as Result[] };
  } catch (error) {
    if (error instanceof Stuck) return { results: [], stuckAt: tokens[position - 1] };
    throw error;
  }
}
