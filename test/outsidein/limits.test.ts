// Families that never stop rewriting, and the cost of many constraints, counted in steps.
import test from 'ava';
import { DEFAULT_LIMITS } from '../../engine/core/errors.ts';
import { meter } from '../../engine/core/meter.ts';
import { workbench, workbenchWith } from '../support/workbench.ts';

const small = workbenchWith({}, { ...DEFAULT_LIMITS, steps: 100_000, size: 20_000 });
const USE = 'v :: a -> Loop a\nv = v\nt :: ()\nt = const () (v True)';

const LOOPS = [
  ...[
    'Loop a',
    'Loop [a]',
    '[Loop a]',
    'Loop (a, a)',
    'Loop (Loop a)',
    '(Loop a, Loop [a])',
    'Maybe (Loop (a, a))',
  ].map((right) => [`Loop a = ${right}`, USE]),
  // Section 7.7
  ['Loop [x] = [Loop x]', 't :: (Loop [a] ~ a) => a -> a\nt x = x'],
];

for (const [equation, rest] of LOOPS) {
  test(`${equation} ends with a message that names the family`, (t) => {
    for (const system of ['outsidein', 'ql']) {
      const text = `type family Loop a\ntype instance ${equation}\n${rest}`;
      const verdicts = small.check(small.system({ system }), { file: 'Loop.hs', text }).map(({ verdict }) => verdict);
      t.true(
        verdicts.some((verdict) => !verdict.ok && verdict.error.message.includes('type family Loop')),
        system,
      );
    }
  });
}

const times = (n: number, item: (i: number) => string, between = ', ') =>
  Array.from({ length: n }, (_, i) => item(i)).join(between);
const classes = (n: number) => times(n, (i) => `class C${i} a where { c${i} :: a -> Int }\n`, '');
const PRELUDE = 'type family F a\nv :: a -> F a\nv = v\nclass C a where { c :: a -> Int }\n';

const SHAPES: Record<string, (n: number) => string> = {
  'one constraint': (n) => `t x = [${times(n, () => 'show [x]')}]`,
  'a chain of operators': (n) => `t x = ${times(n, () => 'x', ' + ')}`,
  'many variables': (n) => `t ${times(n, (i) => `x${i}`, ' ')} = [${times(n, (i) => `c x${i}`)}]`,
  'many instances': (n) =>
    `${times(n, (i) => `data T${i} = T${i}\ninstance C T${i}\n`, '')}t = [${times(n, (i) => `c T${i}`)}]`,
  'many givens': (n) =>
    `${classes(n)}t :: (${times(n, (i) => `C${i} a`)}) => a -> [Int]\nt x = [${times(n, (i) => `c${i} x`)}]`,
  'stuck families': (n) => `t ${times(n, (i) => `x${i}`, ' ')} = [${times(n, (i) => `c (v x${i})`)}]`,
};

for (const [shape, source] of Object.entries(SHAPES)) {
  test(`ten times the class constraints take ten times the steps: ${shape}`, (t) => {
    for (const system of ['outsidein', 'ql']) {
      const [few, many] = [40, 400].map((n) => {
        const checked = workbench.check(workbench.system({ system }), { file: 'Many.hs', text: PRELUDE + source(n) });
        const { machine, environment, term } = checked.find(({ name }) => name === 't')!.verdict.typing!;
        t.truthy(machine.run('top', [environment, term]));
        return meter.steps;
      });
      t.true(many < 12 * few, `${system}: ${few} and ${many} steps`);
    }
  });
}
