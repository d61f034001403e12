// The instances of data families.
import { list, type Term } from '../../../engine/core/term.ts';
import { fail, unsupported } from '../errors.ts';
import { node } from '../forms.ts';
import { unqualified } from '../names.ts';
import type { Declaration, Of } from '../syntax/tree.ts';
import type { Context } from './context.ts';
import { constructorsOf, constructorTerm } from './data.ts';
import { nameWildcards } from './equations.ts';
import { spineOf, telescopeOf } from './shapes.ts';
import { bindOutermost, typeTerm } from './types.ts';

type Data = Of<Declaration, 'data'>;

/** The data instances that a top-level declaration is, or holds. */
export function dataInstancesIn(declaration: Declaration): Data[] {
  if (declaration.kind === 'data') return declaration.role === 'instance' ? [declaration] : [];
  return declaration.kind === 'instance' ? declaration.body.filter((item) => item.kind === 'data') : [];
}

function classOf(declaration: Declaration, cx: Context): string | undefined {
  if (declaration.kind !== 'instance') return undefined;
  const { head } = spineOf(telescopeOf(declaration.head).result, cx);
  return head.kind === 'constructor' ? cx.type(head, 'class').name : undefined;
}

export function dataInstanceTerms(declaration: Declaration, cx: Context, qualify: (text: string) => string): Term[] {
  return dataInstancesIn(declaration).map((data) => {
    if (data.deriving.length > 0) unsupported('`deriving` on a data instance', data.deriving[0].span);
    let wildcards = 0;
    const pattern = nameWildcards(data.head, () => `_${++wildcards}`);
    const { head: name } = spineOf(pattern, cx);
    const family = name.kind === 'constructor' ? cx.type(name, 'data family') : undefined;
    if (!family?.isDataFamily || data.role === 'family')
      return fail('a data instance must be of a data family, applied to types', data.head.span);
    if (family.parent !== classOf(declaration, cx)) {
      const place = family.parent ? `in an instance of \`${unqualified(family.parent)}\`` : 'at the top level';
      fail(`an instance of \`${unqualified(family.name)}\` belongs ${place}`, data.head.span);
    }
    const written = constructorsOf(data);
    const refining = written.find((each) => each.result || each.contexts.length > 0 || each.written.kind === 'forall');
    if (refining) unsupported('GADT syntax, a `forall` or a context in a data instance', refining.span);
    if (data.keyword === 'newtype' && (written.length !== 1 || written[0].fields.length !== 1))
      fail('a newtype needs exactly one constructor, with exactly one field', data.span);
    const mark = cx.mark();
    const variables = bindOutermost(pattern, cx);
    const head = typeTerm(pattern, cx);
    const constructors = written.map((each) => constructorTerm(each, family.name, { variables, head }, cx, qualify));
    return cx.restore(mark, node('dataInstanceDeclaration', [list(variables), head, list(constructors)], data.span));
  });
}
