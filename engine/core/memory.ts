// Answers of `remembered` judgements. One is reused, with its fresh names renewed, as if it had been derived again.
import type { Language } from './language.ts';
import { freeNames } from './names.ts';
import { substituteNames } from './substitution.ts';
import type { Judgement } from './tables.ts';
import { fresh, freshKinds, list, type Op, type Term } from './term.ts';

interface Answer {
  readonly judgement: Judgement;
  readonly inputs: readonly Term[];
  readonly outputs: readonly Term[];
  /** The names in the outputs that the derivation made, oldest first. */
  readonly made: readonly Term[];
}

const ANSWERS_PER_TERM = 4;

export class Memory {
  /** By the first input that comes from source text. */
  private readonly answers = new Map<Term, Answer[]>();

  constructor(private readonly language: Language) {}

  get isEmpty(): boolean {
    return this.answers.size === 0;
  }

  clear(): void {
    if (!this.isEmpty) this.answers.clear();
  }

  /** `mark` is the `freshMark` from before the derivation. */
  keep(judgement: Judgement, inputs: readonly Term[], outputs: readonly Term[], mark: number): void {
    const subject = inputs.find((input) => input.span !== undefined);
    if (subject === undefined) return;
    const made = freeNames(this.language, list(outputs), freshKinds())
      .filter((name) => name.id > mark)
      .sort((a, b) => a.id - b.id);
    const earlier = this.answers.get(subject)?.slice(0, ANSWERS_PER_TERM - 1) ?? [];
    this.answers.set(subject, [{ judgement, inputs, outputs, made }, ...earlier]);
  }

  recall(judgement: Judgement, inputs: readonly Term[], kinds: readonly Op[], mask: number): Term[] | undefined {
    const subject = inputs.find((input) => input.span !== undefined);
    for (const answer of (subject && this.answers.get(subject)) ?? []) {
      const renaming = answer.judgement === judgement ? renamingOf(answer.inputs, inputs, kinds, mask) : undefined;
      if (renaming === undefined) continue;
      for (const name of answer.made) renaming.set(name, fresh(name.op, name.text));
      return answer.outputs.map((output) => substituteNames(this.language, renaming, output));
    }
    return undefined;
  }
}

/** The one-to-one renaming, of names of these kinds, that takes the old terms to the new. */
function renamingOf(
  olds: readonly Term[],
  news: readonly Term[],
  kinds: readonly Op[],
  mask: number,
): Map<Term, Term> | undefined {
  const renaming = new Map<Term, Term>();
  const taken = new Set<Term>();
  const pending = olds.map((old, i) => [old, news[i]]);
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [old, now] = pair;
    if (old === now && (old.mask & mask) === 0) continue;
    if (old.op !== now.op || old.size !== now.size) return undefined;
    if (!old.op.isName) old.args.forEach((arg, i) => pending.push([arg, now.args[i]]));
    else if (!kinds.includes(old.op)) {
      if (old !== now) return undefined;
    } else if (renaming.get(old) !== now) {
      if (renaming.has(old) || taken.has(now)) return undefined;
      renaming.set(old, now);
      taken.add(now);
    }
  }
  return renaming;
}
