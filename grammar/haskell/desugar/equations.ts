// The equations of type families.
import { items, list, type Term } from '../../../engine/core/term.ts';
import { count, fail } from '../errors.ts';
import { is, node } from '../forms.ts';
import { unqualified } from '../names.ts';
import type { Declaration, Equation, Of, Type } from '../syntax/tree.ts';
import type { Context } from './context.ts';
import { spineOf } from './shapes.ts';
import { bindOutermost, typeTerm } from './types.ts';

/** Each `_` on the left of an equation is a variable of its own. */
export function nameWildcards(type: Type, next: () => string): Type {
  const walk = (part: Type): Type => nameWildcards(part, next);
  switch (type.kind) {
    case 'wildcard':
      return { kind: 'variable', text: next(), span: type.span };
    case 'apply':
      return { ...type, fun: walk(type.fun), argument: walk(type.argument) };
    case 'infix':
    case 'arrow':
      return { ...type, left: walk(type.left), right: walk(type.right) };
    case 'list':
    case 'tuple':
      return { ...type, elements: type.elements.map(walk) };
    case 'parentheses':
    case 'kinded':
      return { ...type, inner: walk(type.inner) };
    default:
      return type;
  }
}

/** `owner` is the class of the instance, or the closed family, that the equation is in. */
export function equationTerm(
  { head: written, body, span }: Of<Declaration, 'typeInstance'>,
  owner: string | undefined,
  cx: Context,
): Term {
  let wildcards = 0;
  const pattern = nameWildcards(written.kind === 'forall' ? written.body : written, () => `_${++wildcards}`);
  const { head, args } = spineOf(pattern, cx);
  const family = head.kind === 'constructor' ? cx.type(head, 'type family') : undefined;
  if (family?.sort !== 'family')
    return fail('the left of a type equation must be a type family, applied to types', written.span);
  const shown = `\`${unqualified(family.name)}\``;
  if (family.isClosed && family.name !== owner)
    fail(`${shown} is a closed family, so its equations go in its declaration`, written.span);
  if (!family.isClosed && family.parent !== owner) {
    fail(
      family.parent
        ? `${shown} belongs to the class \`${unqualified(family.parent)}\`, so its equations go in instances of it`
        : `${shown} is not a type of this class`,
      written.span,
    );
  }
  const mark = cx.mark();
  const variables = bindOutermost(written.kind === 'forall' ? written : pattern, cx);
  const left = typeTerm(pattern, cx);
  if (!is(left, 'fam'))
    fail(`the type family ${shown} needs ${count(family.arity, 'argument')}, but has ${args.length}`, written.span);
  const axiom = node('axiom', [list(variables), list([]), node('equality', [left, typeTerm(body, cx)], span)], span);
  return cx.restore(mark, node('equationDeclaration', [axiom], span));
}

/** Each equation of a closed family has those before it as its context. */
export function closedEquationTerms(equations: readonly Equation[], family: string, cx: Context): Term[] {
  const variables: Term[] = [];
  const earlier: Term[] = [];
  return equations.map((equation) => {
    const { head } = spineOf(equation.head.kind === 'forall' ? equation.head.body : equation.head, cx);
    if (head.kind === 'constructor' && cx.type(head, 'type family').name !== family)
      fail(`this must be an equation of \`${unqualified(family)}\``, head.span);
    const [own, , equality] = equationTerm(equation, family, cx).args[0].args;
    variables.push(...items(own));
    const axiom = node('axiom', [list(variables), list(earlier), equality], equation.span);
    earlier.push(equality);
    return node('equationDeclaration', [axiom], equation.span);
  });
}
