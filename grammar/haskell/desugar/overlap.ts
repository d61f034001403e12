// The overlap pragmas of instances, as remarks.
import type { Term } from '../../../engine/core/term.ts';
import { is } from '../forms.ts';
import type { Context } from './context.ts';

const BOTH_WAYS = ['OVERLAPS', 'INCOHERENT'];

export function remarkOverlap(declaration: Term, pragmas: ReadonlyMap<number, string>, cx: Context): void {
  if (!is(declaration, 'instanceDeclaration')) return;
  const [axiom] = declaration.args;
  const pragma = pragmas.get(declaration.span?.line ?? 0) ?? '';
  cx.remark('admitsOverlap', axiom.args[2].args[0]);
  if (['OVERLAPPING', ...BOTH_WAYS].includes(pragma)) cx.remark('overlapping', axiom);
  if (['OVERLAPPABLE', ...BOTH_WAYS].includes(pragma)) cx.remark('overlappable', axiom);
}
