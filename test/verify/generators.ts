// Terms for the property tests.
import fc from 'fast-check';
import { arrow, Builder, con, EMPTY, forall, free, ID, show, substitute, type Type } from './system-f.ts';
import { partlyErased, systemF } from './translations.ts';

const builders = fc
  .array(fc.nat(59), { minLength: 30, maxLength: 120, size: 'max' })
  .map((choices) => () => new Builder(choices));

export const systemFTerms = builders
  .map((builder) => {
    const term = builder().term(EMPTY, 4);
    return { term, [fc.toStringMethod]: () => systemF(term) };
  })
  .filter(({ term }) => term.tag !== 'var');

const NAMES =
  `id ids x y 1 True [] Nothing Just single head tail length choose inc poly auto auto' app revapp map (:) (++) (.) ($)
  (,) f g h k lst r runST argST`.split(/\s+/);
const TYPES = [
  'forall a. a -> a',
  '[forall a. a -> a]',
  'Int -> Int',
  'Int -> forall a. a -> a',
  'forall a. Int -> a -> a',
  '(forall a. a -> a) -> Int -> Int',
  'Maybe (forall a. a -> a)',
];
const PATTERNS = ['x', '_', '(x : y)', '(x, y)', '(Just x)', 'y@(x : _)', '(x :: forall a. a -> a)', '[]', '1'];

/** Terms of any shape. x and y are bound outermost if they occur at all. */
const shapes = fc
  .letrec<{ term: string }>((again) => {
    const [e, name] = [again('term'), fc.constantFrom(...NAMES)];
    const [x, type, pattern] = [fc.constantFrom('x', 'y'), fc.constantFrom(...TYPES), fc.constantFrom(...PATTERNS)];
    const form = (weight: number, template: string, ...parts: fc.Arbitrary<string>[]) => ({
      weight,
      arbitrary: fc.tuple(...parts).map((texts) => `(${template.replace(/#(\d)/g, (_, i) => texts[i])})`),
    });
    return {
      term: fc.oneof(
        { maxDepth: 3, withCrossShrink: true },
        { weight: 10, arbitrary: name },
        form(8, '#0 #1', name, e),
        form(4, '#0 #1 #2', name, e, e),
        form(1, '#0 #1', e, e),
        form(3, '\\#0 -> #1', x, e),
        form(1, '\\(#0 :: #1) -> #2', x, type, e),
        form(1, '\\#0 -> #1', pattern, e),
        form(1, '#0 :: #1', e, type),
        form(2, 'let #0 = #1 in #2', x, e, e),
        form(1, 'let { #0 :: #1; #0 = #2 } in #3', x, type, e, e),
        form(1, 'case #0 of #1 -> #2', e, pattern, e),
        form(1, 'if True then #0 else #1', e, e),
        form(1, '#0, #1', e, e),
        form(1, '[#0, #1]', e, e),
      ),
    };
  })
  .term.map((term) =>
    ['x', 'y'].reduce((body, x) => (new RegExp(`\\b${x}\\b`).test(body) ? `\\${x} -> ${body}` : body), term),
  );

export const terms = fc
  .oneof(
    systemFTerms.map(({ term }) => partlyErased(term)),
    shapes,
  )
  .filter((term) => term.includes(' '));

const [a, b] = [free('a'), free('b')];
const PARTS = [a, con('[]', a), b, con('[]', b), arrow(a, b), arrow(a, a), con(',', a, b), con('[]', con('[]', a)), ID];

/** A call of some `fun :: ∀a b. φ1 → … → φn → φ`, inferred or checked, and the call with its arguments in another order. */
export const permutedCalls = fc
  .tuple(builders, fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2 }))
  .map(([make, order]) => {
    const builder = make();
    const [forA, forB] = [builder.type([]), builder.type([])];
    const instance = (type: Type) =>
      substitute(
        substitute(type, 'a', () => forA),
        'b',
        () => forB,
      );
    const [result, isChecked] = [builder.pick(PARTS), builder.below(2) === 1];
    const parameters = [0, 1, 2, 3].map(() => builder.pick(PARTS));
    const args = parameters.map((type) => partlyErased(builder.inhabitant(EMPTY, instance(type), 1)));
    const call = (indices: number[]) => {
      const type = forall('a', forall('b', arrow(...indices.map((i) => parameters[i]), result)));
      const term = `fun ${indices.map((i) => args[i]).join(' ')}${isChecked ? ` :: ${show(instance(result))}` : ''}`;
      return `let { fun :: ${show(type)}; fun = fun } in (${term})`;
    };
    return [call(order.toSorted()), call(order)];
  });

/** `\\(x :: σ) -> (x :: φ)`, where σ and φ have one shape but place their quantifiers as they like. */
export const coercions = builders.map((make) => {
  const builder = make();
  const pair = (scopes: string[][], depth: number): Type[] => {
    const name = `v${depth}`;
    const binds = scopes.map((_, side) => builder.below(side === 0 ? 3 : 5) === 1);
    const inner = scopes.map((scope, side) => (binds[side] ? [...scope, name] : scope));
    const shape = depth === 0 ? 0 : builder.below(6);
    const parts = [0, 0, 1, 2, 2, 2][shape];
    const args = Array.from({ length: parts }, () => pair(inner, depth - 1));
    const leaf = builder.below(12);
    const bodies = inner.map((scope, side) => {
      if (parts > 0) return con(parts === 1 ? '[]' : '->', ...args.map((sides) => sides[side]));
      return leaf < 8 && scope.length > 0 ? free(scope[leaf % scope.length]) : leaf % 3 === 2 ? ID : con('Int');
    });
    return bodies.map((body, side) => (binds[side] ? forall(name, body) : body));
  };
  const [from, to] = pair([[], []], 3);
  return `\\(x :: ${show(from)}) -> (x :: ${show(to)})`;
});
