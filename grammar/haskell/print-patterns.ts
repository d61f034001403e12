// Patterns as text.
import { items, type Term } from '../../engine/core/term.ts';
import { is } from './forms.ts';
import { isOperator, prefixForm, tupleWidth } from './names.ts';
import { ANY, APPLICATION, ATOM, OPERATOR, separated, within, type Part, type Style } from './print-parts.ts';
import { typePart } from './print-types.ts';

export function variablePart(variable: Term, style: Style): Part {
  return variable.op.isName ? prefixForm(style.names.of(variable)) : style.foreign(variable, ATOM);
}

function constructorPart(pattern: Term, level: number, style: Style): Part {
  const text = style.names.of(pattern.args[0]);
  const args = items(pattern.args[1]);
  if (tupleWidth(text) === args.length)
    return [
      '(',
      separated(
        args.map((arg) => patternPart(arg, ANY, style)),
        ', ',
      ),
      ')',
    ];
  if (text === ':' && args.length === 2) {
    const elements: Term[] = [];
    let tail = pattern;
    const builds = (name: string, arity: number): boolean =>
      is(tail, 'constructorPattern') && tail.args[0].text === name && items(tail.args[1]).length === arity;
    for (; builds(':', 2); tail = items(tail.args[1])[1]) elements.push(tail.args[1].args[0]);
    if (builds('[]', 0))
      return [
        '[',
        separated(
          elements.map((element) => patternPart(element, ANY, style)),
          ', ',
        ),
        ']',
      ];
    return within(
      level,
      OPERATOR,
      separated(
        [...elements, tail].map((part) => patternPart(part, APPLICATION, style)),
        ' : ',
      ),
    );
  }
  if (isOperator(text) && args.length === 2) {
    return within(
      level,
      OPERATOR,
      separated(
        args.map((arg) => patternPart(arg, APPLICATION, style)),
        ` ${text} `,
      ),
    );
  }
  if (args.length === 0) return prefixForm(text);
  return within(level, APPLICATION, [prefixForm(text), args.map((arg) => [' ', patternPart(arg, ATOM, style)])]);
}

export function patternPart(pattern: Term, level: number, style: Style): Part {
  return () => {
    const [first, second, third] = pattern.args;
    switch (pattern.op.name) {
      case 'variablePattern':
        return variablePart(first, style);
      case 'wildcardPattern':
        return '_';
      case 'literalPattern':
        return within(level, first.args[0].text.startsWith('-') ? OPERATOR : ATOM, first.args[0].text);
      case 'constructorPattern':
        return constructorPart(pattern, level, style);
      case 'asPattern':
        return [variablePart(first, style), '@', patternPart(second, ATOM, style)];
      case 'signaturePattern':
        return ['(', patternPart(first, ANY, style), ' :: ', typePart(third, ANY, style), ')'];
      default:
        return style.foreign(pattern, level);
    }
  };
}
