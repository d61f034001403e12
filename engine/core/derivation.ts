// What a recorded run leaves behind.
import type { Judgement, Premise, Rule, Variable } from './tables.ts';
import type { Span, Term } from './term.ts';

/** A text from the tables, with the value of each metavariable in it. */
export type Message = readonly (string | { readonly variable: Variable; readonly value: Term })[];

/** A type keeps the span of its signature, which says nothing about where it is used. */
export function liesWithin(inner: Span, outer: Span | undefined): boolean {
  if (outer === undefined) return true;
  const startsIn = (inner.line - outer.line || inner.column - outer.column) >= 0;
  const endsIn = (inner.endLine - outer.endLine || inner.endColumn - outer.endColumn) <= 0;
  return inner.file === outer.file && startsIn && endsIn;
}

/** One node of a derivation. */
export class Step {
  /** Unset when no rule applied. */
  rule: Rule | undefined = undefined;
  /** `undefined` is the outcome of a partial judgement that has no answer. */
  outcome: 'holds' | 'undefined' | 'fails' = 'fails';
  /** In the order of `judgement.outputs`. Empty unless it holds. */
  outputs: readonly Term[] = [];
  premises: Step[] = [];
  /** The fresh names that its rule made, in order. Unset when there are none. */
  names: Term[] | undefined = undefined;
  /** The premise of `rule` that did not hold. If it is a judgement that failed, that is the last of `premises`. */
  stoppedAt: Premise | undefined = undefined;
  /** Why it does not hold, when the tables say. For a step that holds, its rule's `note`. */
  message: Message | undefined = undefined;
  /** That of its first input that lies within its parent, or else that of its parent. */
  readonly span: Span | undefined;

  constructor(
    readonly judgement: Judgement,
    /** In the order of `judgement.inputs`. */
    readonly inputs: readonly Term[],
    readonly parent: Step | undefined,
  ) {
    this.span = inputs.find(({ span }) => span !== undefined && liesWithin(span, parent?.span))?.span ?? parent?.span;
  }
}

/** The value in each hole of the step's judgement. Outputs are missing unless it holds. */
export function holesOf(step: Step): (Term | undefined)[] {
  const holes = new Array<Term | undefined>(step.judgement.form.holes.length).fill(undefined);
  step.judgement.inputs.forEach((hole, i) => (holes[hole] = step.inputs[i]));
  step.judgement.outputs.forEach((hole, i) => (holes[hole] = step.outputs[i]));
  return holes;
}

/** The steps from a root that does not hold down to the cause. */
export function failurePath(root: Step): Step[] {
  const path: Step[] = [];
  for (let step: Step | undefined = root; step !== undefined && step.outcome !== 'holds'; step = step.premises.at(-1)) {
    path.push(step);
  }
  return path;
}

/** Every step, parents first. */
export function* walk(root: Step): Generator<Step> {
  const pending = [root];
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    yield step;
    for (let i = step.premises.length - 1; i >= 0; i--) pending.push(step.premises[i]);
  }
}
