import type { Span } from './term.ts';

/** Bad input of any kind. Its message is for the user, and names the cause; its span names the place. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly span?: Span,
  ) {
    super(message);
    this.name = 'InputError';
  }
}

export interface Limits {
  /** Rule applications in one run. */
  readonly steps: number;
  /** Premises within premises. */
  readonly depth: number;
  /** Nodes that one pass over a term may visit. */
  readonly size: number;
  /** Brackets and blocks within each other, in source text. */
  readonly nesting: number;
}

export const DEFAULT_LIMITS: Limits = { steps: 5_000_000, depth: 100_000, size: 1_000_000, nesting: 500 };

/** Input that needs more than a limit allows. */
export class LimitError extends InputError {
  constructor(
    readonly limit: keyof Limits,
    message: string,
    span?: Span,
  ) {
    super(message, span);
    this.name = 'LimitError';
  }
}
