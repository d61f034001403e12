import test from 'ava';
import { LimitError } from '../../engine/core/errors.ts';
import { fresh, list, make, nameKind, op } from '../../engine/core/term.ts';
import { con, node, RIGID } from '../../grammar/haskell/forms.ts';
import { isPrintable, print } from '../../grammar/haskell/index.ts';
import { bindings, expression, read } from './harness.ts';

const times = (n, part, separator) => Array.from({ length: n }, (_, i) => part(i)).join(separator);

const long = [
  ['a list', `x = [${times(5000, String, ', ')}]`, /4999]$/],
  ['a chain', `x = ${times(5000, String, ' : ')} : []`, /4999 : \[]$/],
  ['a do block', `x = do\n${times(5000, (i) => ` x${i} <- getLine`, '\n')}\n return ()`, /x4999 -> return/],
  ['a let block', `x = let\n${times(5000, (i) => ` x${i} = x${i + 1}`, '\n')}\n in 1`, /x0 = x1 } in 1$/],
  ['an arrow type', `x :: ${times(5000, () => 'Int', ' -> ')}\nx = x`, /Int -> Int; x = x$/],
  ['nested calls', `x = ${'id ('.repeat(450)}1${')'.repeat(450)}`, /id 1\){449}$/],
];

for (const [title, source, ending] of long) {
  test(`${title} of great length is read and printed`, (t) => t.regex(bindings(source), ending));
}

const refused = [
  ['parentheses', `x = ${'('.repeat(200_000)}1${')'.repeat(200_000)}`, 'nesting'],
  ['lambdas', `x = ${'\\x -> '.repeat(200_000)}1`, 'nesting'],
  ['quantifiers', `x :: ${'forall a. '.repeat(200_000)}Int`, 'nesting'],
  ['a synonym that doubles', `type T0 = Int\n${times(60, (i) => `type T${i + 1} = (T${i}, T${i})`, '\n')}`, 'size'],
];

for (const [title, source, limit] of refused) {
  test(`${title} reach a limit`, (t) => t.is(t.throws(() => read(source), { instanceOf: LimitError }).limit, limit));
}

test("the printer's options", (t) => {
  t.is(print(expression('\\(x :: forall a. a -> a) y -> x'), { unicode: true }), 'λ(x :: ∀a. a → a). λy. x');
  t.is(print(expression('f x y z'), { maxLength: 4 }), 'f x…');
  t.is(print(expression('f x'), { position: 'argument' }), '(f x)');

  const [bound, free, alpha] = [fresh(RIGID, ''), fresh(RIGID, 'a'), fresh(nameKind('unification'), '')];
  const box = make(op('box'), [bound]);
  const type = node('all', [bound, con('(,,)', [free, alpha, box], undefined)], undefined);
  const nameOf = (variable) => (variable === alpha ? 'α₁' : undefined);
  t.is(print(type, { nameOf, fallback: (term, inner) => `⟦${inner(term.args[0])}⟧` }), 'forall b. (a, α₁, ⟦b⟧)');
  t.deepEqual([type, box, list([type])].map(isPrintable), [true, false, false]);
});
