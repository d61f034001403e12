import test from 'ava';
import { InputError } from '../../engine/core/errors.ts';
import { items, list, make, name, nameKind, NIL, op, type Term } from '../../engine/core/term.ts';
import { print } from '../../grammar/haskell/index.ts';
import { ACCEPTED, DERIVED, HEADER, ILL_KINDED, KINDS, moduleOf, OVERLAPPING, REJECTED, TYPES } from './cases.ts';
import { declarations, declare, fact, showAxiom } from './harness.ts';

const FIRST_LINE = HEADER.split('\n').length;
const factOf = (row: string, form: string, name: string) => fact(declare(moduleOf(row)).environment, form, name)!;

function kindErrors(row: string) {
  const { module, environment } = declare(moduleOf(row));
  return module.groups.flatMap((group) => declarations.kindError(group, environment) ?? []);
}

for (const [row, name, kind] of KINDS) {
  test(`kind: ${row}`, (t) => t.is(print(factOf(row, 'kinding', name)[0]), kind));
}

for (const [row, name, type] of TYPES) test(`type: ${row}`, (t) => t.is(print(factOf(row, 'typing', name)[0]), type));

for (const [row, name, instance] of DERIVED) {
  test(`derives: ${row}`, (t) => {
    const instances = items(factOf(row, 'instances', name)[0]).map(showAxiom);
    t.deepEqual(
      instances.filter((each) => new RegExp(`${name} \\(?T\\b`).test(each)),
      [instance],
    );
  });
}

for (const row of ACCEPTED) test(`accepts: ${row}`, (t) => t.deepEqual(kindErrors(row), []));

for (const [row, message] of [...REJECTED, ...OVERLAPPING.map((each) => [each, /overlaps/] as const)]) {
  test(`rejects: ${row}`, (t) => {
    const { span } = t.throws(() => declare(moduleOf(row)), { instanceOf: InputError, message });
    t.is(span?.file, 'M.hs');
    t.true(span!.line >= FIRST_LINE);
  });
}

for (const [row, message] of ILL_KINDED) {
  test(`one binding is ill kinded: ${row}`, (t) => {
    const errors = kindErrors(`${row} ;; other :: Int ;; other = 1`);
    t.is(errors.length, 1);
    t.regex(errors[0].message, message);
  });
}

for (const [row, line, column] of [
  ['data A = A ;; data T = T Int (Either Int Maybe)', 2, 28],
  ['class C a ;; instance C [a] ;; instance C Int ;; instance C [Int]', 4, 10],
  ['data A = A deriving Eq ;; data T = T (IO A) deriving Eq', 2, 1],
] as const) {
  test(`points at the fault: ${row}`, (t) => {
    const { span } = t.throws(() => declare(moduleOf(row)), { instanceOf: InputError });
    t.deepEqual([span!.line - FIRST_LINE + 1, span!.column], [line, column]);
  });
}

test('a field with an existential type has no selector', (t) => {
  t.is(fact(declare(moduleOf('data T = forall b. K { hidden :: b }')).environment, 'typing', 'hidden'), undefined);
});

test('a refined result becomes equalities on distinct universals', (t) => {
  const [universals, existentials, context, fields] = factOf(
    'data T a b c where { K :: Eq y => x -> y -> T x x [y] }',
    'signature',
    'K',
  ).map(items);
  const [x, second, third] = universals;
  t.is(new Set(universals).size, 3);
  t.deepEqual(
    existentials.map(({ text }) => text),
    ['y'],
  );
  t.true(fields[0] === x && fields[1] === existentials[0]);
  t.true(context[0].args[0] === second && context[1].args[0] === third);
  t.deepEqual([print(context[0].args[1]), print(context[1].args[1]), print(context[2])], ['x', '[y]', 'Eq y']);
});

for (const [row, type] of [
  ['data T a = T a ;; instance Eq a => Eq (T a) where { x == y = True }', 'forall a. Eq a => T a -> T a -> Bool'],
  ['data T s a = T ;; instance Functor (T s) where { fmap = undefined }', 'forall s a b. (a -> b) -> T s a -> T s b'],
  ['class C a where { m :: a -> b -> b; m _ y = y }', 'forall a. C a => forall b. a -> b -> b'],
]) {
  test(`method: ${row}`, (t) => {
    const { module, environment } = declare(moduleOf(row));
    const [name, signature, body] = declarations.methodBinding(module.methods[0], environment).args;
    t.is(print(signature), type);
    t.true(body === module.methods[0].body && name !== module.methods[0].method);
  });
}

test('an instance must supply its superclasses', (t) => {
  const { module, environment } = declare(
    moduleOf('data T a = T a ;; instance Show (T a) ;; instance Ord a => Ord (T a)'),
  );
  const [{ label, term }, ...others] = declarations.obligations(module, environment);
  t.deepEqual([label, others], ['instance Ord (T a): superclasses', []]);
  t.is(print(term.args[1]), 'forall a. Ord a => Dictionary (T a)');
  t.is(print(items(term.args[2].args[0])[0].args[1]), 'Eq (T a) => Dictionary (T a)');
});

test('the rules reject a cycle of classes that the front end did not see', (t) => {
  const { module } = declare(moduleOf('class C a ;; class C a => D a'));
  const [[first], [second]] = module.declarations;
  const [parameter] = items(first.args[2]);
  const superclass = make(op('dictionary'), [second.args[1], list([parameter.args[0]])]);
  const cyclic = [make(first.op, [list([superclass]), ...first.args.slice(1)]), second];
  t.throws(() => declarations.declare({ ...module, declarations: [cyclic] }, NIL), {
    message: /C is among its own superclasses/,
  });
});

test('a wildcard has any kind', (t) => {
  const {
    module: {
      groups: [group],
    },
    environment,
  } = declare(moduleOf('x = ()'));
  const con = (text: string, ...args: Term[]) => make(op('con'), [name(nameKind('tycon'), text), list(args)]);
  const annotations = [con('Prelude.Maybe', con('_')), con('_', con('Prelude.Maybe'))];
  t.is(declarations.kindError({ ...group, annotations }, environment), undefined);
});
