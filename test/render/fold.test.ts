import test from 'ava';
import { InputError } from '../../engine/core/errors.ts';
import { Machine } from '../../engine/core/machine.ts';
import { list, make, number, op } from '../../engine/core/term.ts';
import { renderDerivation, saveDerivation, type RenderOptions } from '../../engine/render/derivation.ts';
import { savedQuery, toy } from './harness.ts';

const good = savedQuery(toy, '∅, f : Int → Int ⊢top call f 1 : ? ; ?');
const bad = savedQuery(toy, '∅, f : Int ⊢top call f 1 : ? ; ?');

/** Each line's tree drawing and label. */
function outline(saved: typeof good, options: RenderOptions) {
  return renderDerivation(saved, { ...options, width: 200 })
    .trimEnd()
    .split('\n')
    .map((line) => /^[ │├└]*(✗ )?\S*( …)?/.exec(line)?.[0]);
}

test('helpers are hidden, and a rewrite shows the equation that fired', (t) => {
  const expected = `TOP  f : Int → Int ⊢top call f 1 : α₁ ; Int ~ α₁
├ CALL  f : Int → Int ⊢⇑ call f 1 : α₁ ⇝ Int → Int ~ Int → α₁
│ ├ VAR-⇑  f : Int → Int ⊢⇑ f : Int → Int ⇝ ε
│ └ NUMBER  f : Int → Int ⊢⇑ 1 : Int ⇝ ε
├ CANON·SPLIT  canon(Int → Int ~ Int → α₁) = Int ~ Int ∧ Int ~ α₁
└ CANON·REFL  canon(Int ~ Int) = ε
`;
  t.is(renderDerivation(good), expected);
});

const foldings: [RenderOptions, string[]][] = [
  [
    { all: true },
    [
      'TOP',
      '├ CALL',
      '│ ├ VAR-⇑',
      '│ ├ NUMBER',
      '│ └ arrows.2',
      '│   └ arrows.1',
      '├ CANON',
      '│ └ SPLIT',
      '└ CANON',
      '  └ REFL',
    ],
  ],
  [{ depth: 0 }, ['TOP …']],
  [{ depth: 1 }, ['TOP', '├ CALL …', '├ CANON·SPLIT', '└ CANON·REFL']],
  [{ focus: 'typing' }, ['CALL', '├ VAR-⇑', '└ NUMBER']],
  [{ focus: 'VAR-INFER' }, ['VAR-⇑']],
  [{ focus: 'VAR-⇑' }, ['VAR-⇑']],
  [{ focus: 'rewrite' }, ['CANON', '└ SPLIT', '', 'CANON', '└ REFL']],
];

for (const [options, expected] of foldings) {
  test(`folds by ${JSON.stringify(options)}`, (t) => t.deepEqual(outline(good, options), expected));
}

test('the path to a failure is open at any depth, and ends in the reason', (t) => {
  const expected = ['✗ TOP', '├ CALL …', '└ ✗ CANON', '  └ ✗ CLASH', '            Int'];
  t.deepEqual(outline(bad, { depth: 0 }), expected);
  t.regex(renderDerivation(bad), /Int is not Int → α₁\n$/);
});

test('a premise that is no judgement is named when it fails', (t) => {
  const text = renderDerivation(savedQuery(toy, '∅ ⊢⇑ y : ? ⇝ ?'));
  t.regex(text, /does not hold: x : τ ∈ Γ\n +y is not in scope/);
});

test('a position selects the smallest term around it', (t) => {
  const span = (column: number, endColumn: number) => ({ file: 'f', line: 1, column, endLine: 1, endColumn });
  const int = make(op('Int'), []);
  const term = make(op('annotated'), [make(op('annotated'), [number(1), int], span(2, 8)), int], span(1, 15));
  const saved = saveDerivation(new Machine(toy).derive('top', [list([]), term]), toy.syntax);
  t.is(outline(saved, { focus: { line: 1, column: 7 } })[0], 'SWITCH');
  t.is(outline(saved, { focus: { line: 1, column: 8 } })[0], 'TOP');
  t.throws(() => outline(saved, { focus: { line: 2, column: 1 } }), {
    instanceOf: InputError,
    message: /line 2, column 1/,
  });
});

const refused: [RenderOptions, RegExp][] = [
  [{ focus: 'typnig' }, /no judgement or rule typnig\. Did you mean .?typing/],
  [{ width: 0 }, /width must be a positive number/],
  [{ depth: -1 }, /depth must be a whole number/],
  [{ format: 'pdf' as 'text' }, /no format pdf/],
];

for (const [options, message] of refused) {
  test(`refuses ${JSON.stringify(options)}`, (t) => {
    t.throws(() => renderDerivation(good, options), { instanceOf: InputError, message });
  });
}

test('the tree is stacked where it fits', (t) => {
  const saved = savedQuery(toy, '∅ ⊢⇑ λy. y : ? ⇝ ?');
  const expected = `  ──────────────────── VAR-⇑
  y : α₁ ⊢⇑ y : α₁ ⇝ ε
──────────────────────── ABS
∅ ⊢⇑ λy. y : α₁ → α₁ ⇝ ε
`;
  t.is(renderDerivation(saved, { layout: 'auto' }), expected);
  t.is(renderDerivation(good, { layout: 'auto' }), renderDerivation(good));
});

test('a deep tree goes on in named parts', (t) => {
  const text = renderDerivation(savedQuery(toy, 'count 20'));
  t.regex(text, /MORE \(see 𝒟₁\) {2}count 9\n\n𝒟₁:\nMORE {2}count 9\n/);
});

test('colour is used only when asked for', (t) => {
  t.false(renderDerivation(bad).includes('\x1b'));
  t.true(renderDerivation(bad, { colour: true }).includes('\x1b[31m✗ TOP'));
});

test('a picture of too many steps is refused, until it is cut', (t) => {
  const saved = savedQuery(toy, 'count 15000');
  t.throws(() => renderDerivation(saved, { format: 'svg' }), {
    instanceOf: InputError,
    message: /at most 15,000 steps/,
  });
  t.regex(renderDerivation(saved, { format: 'svg', depth: 2 }), /14998/);
});
