// Once a run is over its budget, it goes on for a moment, to see which rules are in the loop.
import type { Message } from './derivation.ts';
import { LimitError, type Limits } from './errors.ts';
import type { Rule } from './tables.ts';

const SAMPLES = 400;
const RULES_NAMED = 8;
/** A rule that has fired so often is taken to be in a loop. */
const REPEATED = 8;

export class LoopError extends LimitError {
  constructor(
    limit: keyof Limits,
    allowed: number,
    readonly rules: readonly Rule[],
    /** The last `note` of each kind that the rules in the loop made. */
    readonly notes: readonly Message[],
  ) {
    const names = rules.map((rule) => rule.name).join(', ');
    const what = limit === 'size' ? 'nodes in one term' : limit === 'depth' ? 'nested premises' : 'steps';
    const { file, line, column } = rules[0].place;
    super(
      limit,
      `The rules did not finish within the limit of ${allowed.toLocaleString('en')} ${what}. They were repeating ${names}.`,
      { file, line, column, endLine: line, endColumn: column + 1 },
    );
  }
}

export class Overrun {
  private readonly counts = new Map<Rule, number>();
  private readonly notes = new Map<unknown, Message>();
  private samples = 0;
  private limit: keyof Limits = 'steps';
  private allowed = 0;
  private last: Rule | undefined;
  private newest: Message | undefined;
  private notedAt = 0;

  start(limit: keyof Limits, allowed: number): void {
    if (this.samples > 0) {
      this.counts.clear();
      this.notes.clear();
    }
    this.samples = 0;
    this.newest = undefined;
    this.limit = limit;
    this.allowed = allowed;
  }

  note(message: Message): void {
    this.notes.set(
      message.find((part) => typeof part === 'string'),
      message,
    );
    this.newest = message;
    this.notedAt = this.samples;
  }

  see(rule: Rule): void {
    this.counts.set(rule, (this.counts.get(rule) ?? 0) + 1);
    this.last = rule;
    // A run that will outgrow the size limit is watched to its end.
    if (++this.samples < SAMPLES || this.limit === 'size') return;
    this.finish();
  }

  /** A run that ends while it is being watched was over its limit all the same. */
  finish(): void {
    if (this.samples > 0) throw this.error([...this.notes.values()]);
  }

  /** After a watched run has outgrown the size limit: the loop that it was in, if that had a note. */
  growingLoop(): LoopError | undefined {
    const looping = this.last !== undefined && (this.counts.get(this.last) ?? 0) >= REPEATED;
    return looping && this.newest && this.samples - this.notedAt < SAMPLES ? this.error([this.newest]) : undefined;
  }

  private error(notes: readonly Message[]): LoopError {
    const busiest = [...this.counts].sort((a, b) => b[1] - a[1]).slice(0, RULES_NAMED);
    return new LoopError(
      this.limit,
      this.allowed,
      busiest.map(([busy]) => busy),
      notes,
    );
  }
}
