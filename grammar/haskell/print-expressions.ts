// Expressions as text. Blocks get braces, so that the text fits one line.
import { items, NIL, type Term } from '../../engine/core/term.ts';
import { is, VARIABLE } from './forms.ts';
import { isOperator } from './names.ts';
import { bindingPart, blockOf, clausePart, clausesPart, comprehensionPart, guardedPart } from './print-blocks.ts';
import { ANY, APPLICATION, ATOM, OPERATOR, scoped, separated, within, type Part, type Style } from './print-parts.ts';
import { variablePart } from './print-patterns.ts';
import { signaturePart, typePart } from './print-types.ts';

/** The name of the variable that an expression applies to exactly `arity` value arguments. */
export function callee(term: Term, arity: number): string | undefined {
  if (!is(term, 'app') || term.args[0].op !== VARIABLE) return undefined;
  const args = items(term.args[1]);
  return args.length === arity && !args.some((arg) => is(arg, 'typeArgument')) ? term.args[0].text : undefined;
}

/** What the head and its first arguments were written as, and how many of them that takes. */
function sugar(head: Term, args: readonly Term[], style: Style): { part: Part; used: number } | undefined {
  if (is(head, 'listHead') || is(head, 'tupleHead')) {
    // A bare name is no argument: it stands for those that a long literal has had cut.
    const used = Math.min(Number(head.args[0].text), args.at(-1)?.op.isName ? args.length : Infinity);
    if (used > args.length) return undefined;
    const inside = separated(
      args.slice(0, used).map((arg) => expressionPart(arg, ANY, style)),
      ', ',
    );
    return { part: is(head, 'listHead') ? ['[', inside, ']'] : ['(', inside, ')'], used };
  }
  if (args.length < 2) return undefined;
  if (head.text === 'Prelude.rightSection' && callee(args[0], 0) !== undefined) {
    const text = style.names.of(args[0].args[0]);
    // `(- x)` would be a negation.
    const operator = text === '-' ? 'Prelude.-' : isOperator(text) ? text : `\`${text}\``;
    return { part: ['(', operator, ' ', expressionPart(args[1], APPLICATION, style), ')'], used: 2 };
  }
  const part =
    head.text === 'Prelude.bindList' ? comprehensionPart({ source: args[0], continuation: args[1] }, style) : undefined;
  return part === undefined ? undefined : { part, used: 2 };
}

function applicationPart(term: Term, level: number, style: Style): Part {
  const [head] = term.args;
  const args = items(term.args[1]);
  if (callee(term, 2) !== undefined && isOperator(head.text)) {
    // Other fixities are not known here, so their operands get parentheses.
    const right = head.text === ':' && callee(args[1], 2) === ':' ? OPERATOR : APPLICATION;
    const operator = ` ${style.names.of(head)} `;
    return within(level, OPERATOR, [
      expressionPart(args[0], APPLICATION, style),
      operator,
      expressionPart(args[1], right, style),
    ]);
  }
  if (args.length === 0) return expressionPart(head, level, style);
  const { part, used } = sugar(head, args, style) ?? { part: expressionPart(head, ATOM, style), used: 0 };
  if (used === args.length) return part;
  return within(level, APPLICATION, [part, args.slice(used).map((arg) => [' ', expressionPart(arg, ATOM, style)])]);
}

function lambdaPart(term: Term, style: Style): Part {
  const binders: Part[] = [];
  const seen = new Set<Term>();
  let body = term;
  // The papers write one λ for each variable. Haskell forbids a repeated one.
  while (
    (is(body, 'lambda') || is(body, 'annotatedLambda')) &&
    !seen.has(body.args[0]) &&
    !(style.unicode && seen.size > 0)
  ) {
    const x = variablePart(body.args[0], style);
    seen.add(body.args[0]);
    binders.push(is(body, 'lambda') ? x : ['(', x, ' :: ', typePart(body.args[1], ANY, style), ')']);
    body = body.args[body.args.length - 1];
  }
  return [
    style.unicode ? 'λ' : '\\',
    separated(binders, ' '),
    style.unicode ? '. ' : ' -> ',
    expressionPart(body, ANY, style),
  ];
}

export function braces(parts: readonly Part[]): Part {
  return parts.length === 0 ? '{}' : ['{ ', separated(parts, '; '), ' }'];
}

export function expressionPart(term: Term, level: number, style: Style): Part {
  return () => {
    if (term.op.isName) return term.op === VARIABLE ? variablePart(term, style) : style.foreign(term, level);
    const [first, second, third] = term.args;
    const inner = (part: Term): Part => expressionPart(part, ANY, style);
    switch (term.op.name) {
      case 'app':
        return applicationPart(term, level, style);
      case 'integer':
      case 'fraction':
      case 'character':
      case 'string':
        return first.text.replace(/\\\s*\n\s*\\/g, '\\ \\');
      case 'listHead':
        return `[${Array(Number(first.text)).fill('_').join(', ')}]`;
      case 'tupleHead':
        return `(${','.repeat(Math.max(Number(first.text) - 1, 0))})`;
      case 'typeArgument':
        return ['@', typePart(first, ATOM, style)];
      case 'annotated':
        return scoped(style, () => {
          const type = signaturePart(second, style);
          return ['(', expressionPart(first, OPERATOR, style), ' :: ', type, ')'];
        });
      case 'lambda':
      case 'annotatedLambda':
        return within(level, ANY, lambdaPart(term, style));
      case 'clauses':
        return clausesPart(term, level, style);
      case 'case':
        return within(level, ANY, [
          'case ',
          inner(first),
          ' of ',
          braces(items(second).map((each) => clausePart(each, OPERATOR, style))),
        ]);
      case 'if':
        return within(level, ANY, ['if ', inner(first), ' then ', inner(second), ' else ', inner(third)]);
      case 'guard':
        return comprehensionPart(term, style) ?? within(level, ANY, guardedPart(term, style));
      case 'let':
      case 'declare': {
        const { bindings, body } = blockOf(term, style);
        return within(level, ANY, ['let ', bindings, ' in ', inner(body)]);
      }
      case 'clause':
        return within(level, ANY, first === NIL ? guardedPart(second, style) : clausePart(term, ATOM, style));
      case 'binding':
      case 'signedBinding':
      case 'recursive':
        return within(level, ANY, bindingPart(term, style));
      default:
        return style.foreign(term, level);
    }
  };
}
