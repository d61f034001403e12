// `do`, comprehensions and guards: statements, each of which scopes over the rest.
import { list, name, type Span, type Term } from '../../../engine/core/term.ts';
import { fail } from '../errors.ts';
import { app, clause, node, TEXT } from '../forms.ts';
import { between, type Expression, type Guarded, type Located, type Of, type Statement } from '../syntax/tree.ts';
import { bindBlock } from './bindings.ts';
import type { Context } from './context.ts';
import { expressionTerm, listTerm } from './expressions.ts';
import { abstraction, bindPatterns, wildcard } from './patterns.ts';

/** What statements mean. A span reaches from the statement to the end of them all. */
interface Meaning {
  plain(value: Term, rest: Term, span: Span): Term;
  bind(pattern: Term, failable: boolean, value: Term, rest: Term, span: Span): Term;
}

/** Goes forward to scope the statements and back to nest them, so that a long block needs no deep stack. */
function sequence(
  statements: readonly Statement[],
  whole: Located,
  meaning: Meaning,
  cx: Context,
  last: () => Term,
): Term {
  const mark = cx.mark();
  const wrappers = statements.map((statement): ((rest: Term, span: Span) => Term) => {
    if (statement.kind === 'let') return bindBlock(statement.declarations, cx);
    const value = expressionTerm(statement.value, cx);
    if (statement.kind === 'plain') return (rest, span) => meaning.plain(value, rest, span);
    const { patterns, failable } = bindPatterns([statement.pattern], cx);
    return (rest, span) => meaning.bind(patterns[0], failable, value, rest, span);
  });
  const nested = wrappers.reduceRight(
    (rest, wrap, i) => wrap(rest, i === 0 ? whole.span : between(statements[i], whole)),
    last(),
  );
  return cx.restore(mark, nested);
}

function continuation(pattern: Term, rest: Term, otherwise: Term | undefined, span: Span): Term {
  if (!otherwise) return abstraction([pattern], rest, span);
  const at = pattern.span ?? span;
  return node('clauses', [list([clause([pattern], rest, span), clause([wildcard(at)], otherwise, at)])], span);
}

const guard = (condition: Term, rest: Term, span: Span): Term => node('guard', [condition, rest], span);

export function doTerm(block: Of<Expression, 'do'>, cx: Context): Term {
  const last = block.statements.at(-1);
  if (last?.kind !== 'plain')
    return fail('syntax error: a `do` block must end with an expression', (last ?? block).span);
  const failure = (span: Span): Term =>
    cx.prelude('fail', [app(node('string', [name(TEXT, '"pattern match failure"')], span), [], span)], span);
  const meaning: Meaning = {
    plain: (value, rest, span) => cx.builtIn(cx.global('Prelude.>>'), [value, rest], span),
    bind: (pattern, failable, value, rest, span) =>
      cx.builtIn(
        cx.global('Prelude.>>='),
        [value, continuation(pattern, rest, failable ? failure(pattern.span ?? span) : undefined, span)],
        span,
      ),
  };
  return sequence(block.statements.slice(0, -1), block, meaning, cx, () => expressionTerm(last.value, cx));
}

export function comprehensionTerm(whole: Of<Expression, 'comprehension'>, cx: Context): Term {
  const meaning: Meaning = {
    plain: guard,
    // No clause is added for a failed match, since it would not bear on the type.
    bind: (pattern, _, value, rest, span) => cx.prelude('bindList', [value, abstraction([pattern], rest, span)], span),
  };
  return sequence(whole.statements, whole, meaning, cx, () =>
    listTerm([expressionTerm(whole.body, cx)], whole.body.span),
  );
}

export function guardedTerm(guarded: Guarded, cx: Context): Term {
  const meaning: Meaning = {
    plain: guard,
    bind: (pattern, _, value, rest, span) => node('case', [value, list([clause([pattern], rest, span)])], span),
  };
  return sequence(guarded.guards, guarded, meaning, cx, () => expressionTerm(guarded.body, cx));
}
