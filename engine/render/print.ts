// Terms and messages as strings. This is the light entry point: it loads none of the formats.
import type { Message, Step } from '../core/derivation.ts';
import type { SortRef, Syntax } from '../core/tables.ts';
import type { Term } from '../core/term.ts';
import { speller } from './print/ascii.ts';
import { TokenPrinter, type PrintOptions } from './print/printer.ts';
import { textOf } from './print/token.ts';

export { ELIDED } from './print/elide.ts';
export type { PrintHook } from './print/hook.ts';
export type { PrintOptions };

/** Everything that one printer prints agrees on the names of fresh variables. */
export interface Printer {
  /** A list or a map needs its sort, such as `{ letter: 'Γ', bars: 0 }`. */
  term(term: Term, sort?: SortRef): string;
  message(message: Message): string;
  conclusion(step: Step): string;
}

export function createPrinter(syntax: Syntax, options: PrintOptions & { readonly ascii?: boolean } = {}): Printer {
  const printer = new TokenPrinter(syntax, options);
  const spell = speller(options.ascii, syntax.spellings);
  return {
    term: (term, sort) => textOf(spell(printer.term(term, sort))),
    message: (message) => textOf(spell(printer.message(message))),
    conclusion: (step) => textOf(spell(printer.conclusion(step))),
  };
}
