// Expansion of type synonyms. Terms share their parts, so a few declarations can stand for a huge type.
import { LimitError } from '../../../engine/core/errors.ts';
import { fresh, items, make, NIL, type Span, type Term } from '../../../engine/core/term.ts';
import { applyType, is, RIGID } from '../forms.ts';
import type { Synonym } from '../scope/scope.ts';

interface Memo<R> {
  has(term: Term): boolean;
  get(term: Term): R | undefined;
  set(term: Term, value: R): unknown;
}

/** Folds a term from its leaves, without recursion, and each shared part once. */
function fold<R>(root: Term, memo: Memo<R>, combine: (term: Term, parts: R[]) => R): R {
  const stack = [root];
  while (stack.length > 0) {
    const term = stack[stack.length - 1];
    const waiting = memo.has(term) ? [] : term.args.filter((part) => !memo.has(part));
    stack.push(...waiting);
    if (waiting.length > 0) continue;
    if (!memo.has(term)) memo.set(term, combine(term, term.args.map((part) => memo.get(part) as R)));
    stack.pop();
  }
  return memo.get(root) as R;
}

const sizes = new WeakMap<Term, number>();

/** The body with the arguments for the parameters, new names for its own binders, and the span of the use. */
export function expand({ parameters, body }: Synonym, args: readonly Term[], limit: number, use: { text: string; span: Span }): Term {
  const replaced = new Map(parameters.map((parameter, i) => [parameter, args[i]]));
  const result = fold(body, replaced, (term, parts) => {
    if (term.op === RIGID) return fresh(RIGID, term.text);
    if (term.op.isName || term === NIL) return term;
    return is(term, 'applied') ? applyType(parts[0], items(parts[1]), use.span) : make(term.op, parts, use.span);
  });
  if (fold(result, sizes, (_, parts) => parts.reduce((sum, size) => sum + size, 1)) > limit) {
    throw new LimitError('size', `\`${use.text}\` expands to a type that is larger than the size limit of ${limit}`, use.span);
  }
  return result;
}
