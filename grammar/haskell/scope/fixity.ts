// Fixity declarations, and the resolution of operator chains (Haskell Report, section 10.6) without recursion.
import { distinct, fail } from '../errors.ts';
import { between, type Declaration, type Identifier, type Located, type Name } from '../syntax/tree.ts';
import type { Fixity } from './scope.ts';

const DEFAULT: Fixity = { side: 'left', level: 9 };
const NEGATION: Fixity = { side: 'left', level: 6 };

export type Fixities = Map<string, Fixity & Name>;

export function fixitiesOf(declarations: readonly Declaration[]): Fixities {
  const found = declarations.flatMap((declaration) => {
    if (declaration.kind !== 'fixity') return [];
    const { keyword, names } = declaration;
    const level = Number(declaration.level?.text ?? 9);
    if (!(level <= 9)) fail('a precedence must be between 0 and 9', declaration.span);
    const side: Fixity['side'] = keyword === 'infixl' ? 'left' : keyword === 'infixr' ? 'right' : 'none';
    return names.map(({ text, span }) => ({ text, span, side, level }));
  });
  distinct(found, 'has two fixity declarations');
  return new Map(found.map((fixity) => [fixity.text, fixity]));
}

export function requireDefined(fixities: Fixities, isDefined: (text: string) => boolean): void {
  for (const { text, span } of fixities.values()) {
    if (!isDefined(text)) fail(`\`${text}\` has a fixity declaration, but is not defined beside it`, span);
  }
}

type Tree<T> = Located & { kind: string; left?: T; operator?: Identifier; right?: T; inner?: T };

/** How to build a result from the parts of a chain. */
export interface Algebra<T, R> {
  fixity(operator: Identifier): Fixity | undefined;
  operand(tree: T): R;
  binary(operator: Identifier, left: R, right: R, span: Located['span']): R;
  negate?(operand: R, span: Located['span']): R;
}

interface Pending extends Fixity, Located {
  /** Unset for a negation. */
  readonly operator?: Identifier;
}

function describe({ operator, side, level }: Pending): string {
  const keyword = side === 'none' ? 'infix' : `infix${side[0]}`;
  return `${operator ? `\`${operator.text}\`` : 'prefix `-`'} (${keyword} ${level})`;
}

function clash(first: Pending, second: Pending): never {
  return fail(`cannot mix ${describe(first)} and ${describe(second)} without parentheses`, second.span);
}

/** Whether `first` takes the operand between the two. */
function bindsFirst(first: Pending, second: Pending): boolean {
  if (first.level !== second.level) return first.level > second.level;
  if (first.side !== second.side || first.side === 'none') clash(first, second);
  return first.side === 'left';
}

/** Resolves a chain. If it is the operand of a section, the section's operator must bind last. */
export function resolve<T extends Tree<T>, R>(
  chain: T,
  algebra: Algebra<T, R>,
  section?: { operator: Identifier; side: 'left' | 'right' },
): R {
  const links: T[] = [];
  let first = chain;
  for (; first.kind === 'infix'; first = first.left as T) links.push(first);
  const operands: (Located & { value: R })[] = [];
  const pending: Pending[] = [];
  const pendingFor = (operator: Identifier): Pending => {
    const { side, level } = algebra.fixity(operator) ?? DEFAULT;
    return { side, level, operator, span: operator.span };
  };
  const reduce = (): void => {
    const top = pending.pop() as Pending;
    const right = operands.pop() as (typeof operands)[number];
    const left = top.operator && operands.pop();
    const span = between(left ?? top, right);
    const value = left
      ? algebra.binary(top.operator, left.value, right.value, span)
      : algebra.negate?.(right.value, span);
    operands.push({ value: value as R, span });
  };
  const push = (tree: T): void => {
    const operand = tree.kind === 'negate' ? (tree.inner as T) : tree;
    if (operand !== tree) {
      const negation = { ...NEGATION, span: tree.span };
      const before = pending.at(-1);
      if (before && before.level >= NEGATION.level) clash(before, negation);
      pending.push(negation);
    }
    operands.push({ value: algebra.operand(operand), span: operand.span });
  };
  push(first);
  for (const link of links.reverse()) {
    const next = pendingFor(link.operator as Identifier);
    while (pending.length > 0 && bindsFirst(pending[pending.length - 1], next)) reduce();
    pending.push(next);
    push(link.right as T);
  }
  if (section && pending.length > 0) {
    const [outer, root] = [pendingFor(section.operator), pending[0]];
    if (section.side === 'left' ? !bindsFirst(root, outer) : bindsFirst(outer, root)) {
      fail(`a section of ${describe(outer)} needs parentheses around an operand with ${describe(root)}`, chain.span);
    }
  }
  while (pending.length > 0) reduce();
  return operands[0].value;
}
