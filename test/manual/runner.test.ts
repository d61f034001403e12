import test from 'ava';
import { fits, runPage } from '../support/manual.ts';

const ROWS: [string, string, boolean][] = [
  ['a\nb', 'a  \nb\n', true],
  ['a', 'a\nb', false],
  ['', 'a', false],
  ['', '', true],
  ['a\n…\nd', 'a\nb\nc\nd', true],
  ['a\n…\nd', 'a\nd', true],
  ['a\n…\nd', 'a\nb\nc', false],
  ['took … s', 'took 1.5 s', true],
  ['a…d', 'a\nd', false],
  ['a.c', 'abc', false],
];

test('shown output fits printed output only as its gaps allow', (t) => {
  for (const [shown, printed, expected] of ROWS) t.is(fits(shown, printed), expected, JSON.stringify([shown, printed]));
});

test('a page writes its files, and runs its commands in order', (t) => {
  const page = [
    ...['```haskell file=A.hs', 'yes = True', '```'],
    ...[
      '```console',
      '$ npm install',
      '$ quicklook check A.hs',
      'yes :: Int',
      '$ quicklook infer \\',
      '  nowhere',
      '…',
      '$ echo $?',
      '1',
      '```',
    ],
    ...['```console skip', '$ quicklook figure8', '```'],
  ];
  const ran = runPage(page.join('\n'));
  t.deepEqual(
    ran.map(({ shown, printed }) => fits(shown, printed)),
    [false, true, true],
  );
  t.is(ran[0].printed, 'yes :: Bool\n');
});
