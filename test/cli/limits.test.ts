// Large input is typed, and hostile input is refused by name, in a heap of 1 GB.
import { spawnSync } from 'node:child_process';
import test from 'ava';
import { BIN } from '../support/cli.ts';

function check(input: string, ...flags: string[]) {
  const args = ['--max-old-space-size=1024', BIN, 'check', '-', ...flags];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return { status, said: (stdout + stderr).replace(/^(.{400}).*/gm, '$1') };
}

const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');
const nested = (depth: number, call: string, inner: string) =>
  `${`${call} (`.repeat(depth)}${inner}${')'.repeat(depth)}`;
const family = (equation: string) =>
  `type family Loop a\ntype instance Loop a = ${equation}\nf :: Loop Int -> Int\nf x = x\n`;
const IDS = '{-# LANGUAGE ImpredicativeTypes #-}\nids :: [forall a. a -> a]\nids = ids\n';

for (const system of ['ql', 'ghc']) {
  test(`${system} types a list of 5,000 elements, and calls nested 200 deep`, (t) => {
    const module = `${IDS}l = [${Array(5000).fill("'a'")}]\nn = ${nested(200, 'id :', 'ids')}\nm f x = ${nested(200, 'f', 'x')}\n`;
    const { status, said } = check(module, '--system', system);
    t.regex(said, /l :: \[Char\]\nn :: \[forall a\. a -> a\]\nm :: forall (\w+)\. \(\1 -> \1\) -> \1 -> \1/);
    t.is(status, 0);
  });
}

const refused: [title: string, module: string, said: RegExp][] = [
  ['200,000 nested parentheses', `x = ${nested(200_000, '', '1')}`, /limit of 500.*--max-nesting/],
  ['a family that loops', family('Loop a'), /type family Loop.*--max-steps/],
  ['a family that loops and grows', family('Loop [a]'), /type family Loop.*--max-/],
  ['a family that doubles', family('Loop (a, a)'), /type family Loop.*--max-/],
  ['a type that doubles', `x0 = True\n${lines(60, (i) => `x${i + 1} = (x${i}, x${i})`)}`, /size limit.*--max-size/],
  ['quantifiers that double', `x0 = id\n${lines(60, (i) => `x${i + 1} = (x${i}, x${i})`)}`, /limit.*--max-/],
];

for (const [title, module, said] of refused) {
  test(`${title}: refused, naming the limit`, (t) => {
    const result = check(module);
    t.regex(result.said, said);
    t.is(result.status, 2);
  });
}

test('nesting works up to its limit, and its flag raises it', (t) => {
  t.deepEqual(check(`x = ${nested(490, 'not', 'True')}`), { status: 0, said: 'x :: Bool\n' });
  t.deepEqual(check(`x = ${nested(3000, 'not', 'True')}`, '--max-nesting', '4000'), { status: 0, said: 'x :: Bool\n' });
});

test('a derivation that is too large to print is refused, naming the limit', (t) => {
  const args = ['--max-old-space-size=1024', BIN, 'derive', `[${Array(5000).fill(1)}]`];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  t.regex(stderr, /more than 100,000 steps.*--max-steps/);
  t.is(status, 2);
});
