// Bindings, clauses, guards and comprehensions as text.
import { items, NIL, type Term } from '../../engine/core/term.ts';
import { is } from './forms.ts';
import { braces, callee, expressionPart } from './print-expressions.ts';
import { ANY, ATOM, OPERATOR, scoped, separated, within, type Part, type Style } from './print-parts.ts';
import { patternPart, variablePart } from './print-patterns.ts';
import { signaturePart, typePart } from './print-types.ts';

const arrow = (style: Style): string => (style.unicode ? '→ ' : '-> ');

export function bindingPart(binding: Term, style: Style): Part {
  const [first, second, third] = binding.args;
  if (is(binding, 'recursive'))
    return separated(
      items(first).map((each) => bindingPart(each, style)),
      '; ',
    );
  if (is(binding, 'binding')) return [variablePart(first, style), ' = ', expressionPart(second, ANY, style)];
  if (!is(binding, 'signedBinding')) return style.foreign(binding, ANY);
  const x = variablePart(first, style);
  return scoped(style, () => [
    x,
    ' :: ',
    signaturePart(second, style),
    '; ',
    x,
    ' = ',
    expressionPart(third, ANY, style),
  ]);
}

/** The outermost `let`, or under a `declare` all those up to the last that it announces. */
export function blockOf(term: Term, style: Style): { bindings: Part; body: Term } {
  const awaited = new Set(is(term, 'declare') ? items(term.args[0]).map((fact) => fact.args[0]) : []);
  const parts: Part[] = [];
  let body = is(term, 'declare') ? term.args[1] : term;
  for (; is(body, 'let') && (parts.length === 0 || awaited.size > 0); body = body.args[1]) {
    const [binding] = body.args;
    awaited.delete(binding.args[0]);
    parts.push(bindingPart(binding, style));
  }
  return { bindings: braces(parts), body };
}

/** `p <- source`, followed by the body of `continuation`. */
interface Generator {
  readonly source: Term;
  readonly continuation: Term;
}

function onlyClause(clauses: Term): { pattern: Term; body: Term } | undefined {
  const all = items(clauses);
  const patterns = all.length === 1 && is(all[0], 'clause') ? items(all[0].args[0]) : [];
  return patterns.length === 1 ? { pattern: patterns[0], body: all[0].args[1] } : undefined;
}

type Qualifier = { part: Part; rest: Term } | undefined;

function bound(pattern: Part, source: Term, rest: Term, style: Style): Qualifier {
  return { part: [pattern, style.unicode ? ' ← ' : ' <- ', expressionPart(source, OPERATOR, style)], rest };
}

function conditionOrLet(term: Term, style: Style): Qualifier {
  if (is(term, 'guard')) return { part: expressionPart(term.args[0], OPERATOR, style), rest: term.args[1] };
  if (!is(term, 'let') && !is(term, 'declare')) return undefined;
  const { bindings, body } = blockOf(term, style);
  return { part: ['let ', bindings], rest: body };
}

function generator({ source, continuation }: Generator, style: Style): Qualifier {
  const [x, second, third] = continuation.args;
  if (is(continuation, 'lambda')) return bound(variablePart(x, style), source, second, style);
  if (is(continuation, 'annotatedLambda')) {
    return bound(['(', variablePart(x, style), ' :: ', typePart(second, ANY, style), ')'], source, third, style);
  }
  const only = is(continuation, 'clauses') ? onlyClause(x) : undefined;
  return only && bound(patternPart(only.pattern, OPERATOR, style), source, only.body, style);
}

/** Undefined unless the term has the shape that a comprehension is given. */
export function comprehensionPart(start: Term | Generator, style: Style): Part | undefined {
  const step = (from: Term | Generator): Qualifier => {
    if ('source' in from) return generator(from, style);
    if (callee(from, 2) !== 'Prelude.bindList') return conditionOrLet(from, style);
    const [source, continuation] = items(from.args[1]);
    return generator({ source, continuation }, style);
  };
  const parts: Part[] = [];
  let last: Term | undefined;
  for (let next = step(start); next; next = step(next.rest)) {
    parts.push(next.part);
    last = next.rest;
  }
  const elements = last && is(last, 'app') && is(last.args[0], 'listHead') ? items(last.args[1]) : [];
  if (elements.length !== 1) return undefined;
  return ['[', expressionPart(elements[0], ANY, style), ' | ', separated(parts, ', '), ']'];
}

/** The guards that a term starts with. A `let` or a `case` counts only if it is the first or leads to a condition. */
function guardsOf(term: Term, style: Style): { parts: Part[]; body: Term } {
  const step = (from: Term): Qualifier => {
    const only = is(from, 'case') ? onlyClause(from.args[1]) : undefined;
    return only
      ? bound(patternPart(only.pattern, OPERATOR, style), from.args[0], only.body, style)
      : conditionOrLet(from, style);
  };
  const parts: Part[] = [];
  let [from, body, length] = [term, term, 0];
  for (let next = step(from); next; next = step((from = next.rest))) {
    parts.push(next.part);
    if (length === 0 || is(from, 'guard')) [body, length] = [next.rest, parts.length];
  }
  return { parts: parts.slice(0, length), body };
}

export function guardedPart(term: Term, style: Style): Part {
  const { parts, body } = guardsOf(term, style);
  const guards = parts.length === 0 ? '' : ['| ', separated(parts, ', '), ' '];
  return [guards, arrow(style), expressionPart(body, ANY, style)];
}

function isGuarded(term: Term, style: Style): boolean {
  const clauses = is(term, 'clauses') ? items(term.args[0]) : [];
  return (
    clauses.length > 0 &&
    clauses.every((each) => each.args[0] === NIL && guardsOf(each.args[1], style).parts.length > 0)
  );
}

function rightSidePart(body: Term, style: Style): Part {
  if (!isGuarded(body, style)) return [arrow(style), expressionPart(body, ANY, style)];
  return separated(
    items(body.args[0]).map((each) => guardedPart(each.args[1], style)),
    ' ',
  );
}

/** `level` is that of its patterns. */
export function clausePart(clause: Term, level: number, style: Style): Part {
  if (!is(clause, 'clause')) return style.foreign(clause, ANY);
  const patterns = items(clause.args[0]).map((pattern) => [patternPart(pattern, level, style), ' ']);
  return [patterns, () => rightSidePart(clause.args[1], style)];
}

export function clausesPart(term: Term, level: number, style: Style): Part {
  const clauses = items(term.args[0]);
  const patterns = clauses.length > 0 && is(clauses[0], 'clause') ? items(clauses[0].args[0]) : [];
  if (isGuarded(term, style)) return within(level, ANY, ['\\cases { ', rightSidePart(term, style), ' }']);
  if (clauses.length === 1 && patterns.length === 0) return expressionPart(clauses[0].args[1], level, style);
  const [keyword, inner] = patterns.length === 1 ? ['\\case ', OPERATOR] : ['\\cases ', ATOM];
  return within(level, ANY, [keyword, braces(clauses.map((each) => clausePart(each, inner, style)))]);
}
