import test from 'ava';
import { folderWith, quicklook } from '../support/cli.ts';
import { testPage } from '../support/manual.ts';

const cwd = folderWith({
  'M.hs':
    '{-# LANGUAGE ImpredicativeTypes #-}\nids :: [forall a. a -> a]\nids = ids\nfirst = head ids\nsecond = first\nyes = True\n',
});
const json = (...args: string[]) => {
  const { status, stdout } = quicklook([...args, '--format', 'json'], { cwd });
  return { status, ...JSON.parse(stdout) };
};

testPage(test, 'docs/variants.md');
testPage(test, 'docs/your-own-variant.md');

test('compare gives each verdict, and the rules at which the derivations part', (t) => {
  const { status, systems, rows } = json('compare', 'ql', 'ql+naked-guess', 'id : ids', '--term', 'inc 1');
  t.deepEqual([status, systems], [1, ['ql', 'ql+naked-guess']]);
  t.like(rows[0], {
    term: 'id : ids',
    difference: 'verdict',
    systems: [{ ok: true, type: '[forall a. a -> a]' }, { ok: false }],
  });
  t.deepEqual(
    rows[0].partings[0].map(({ rule }: { rule: string }) => rule),
    ['MATCH-NAKED', 'U-GD'],
  );
  t.like(rows[1], { term: 'inc 1', difference: null });
});

test('compare takes a module, where one system may have no derivation', (t) => {
  const { status, rows } = json('compare', 'base', 'ql', 'M.hs');
  t.is(status, 1);
  t.deepEqual(
    rows.map(({ term, difference }: Record<string, string>) => [term, difference]),
    [
      ['ids', null],
      ['first', 'verdict'],
      ['second', 'verdict'],
      ['yes', null],
    ],
  );
  t.regex(
    quicklook(['compare', 'base', 'ql', '--file', 'M.hs'], { cwd }).stdout,
    /On second, base has no derivation: it waits for first/,
  );
});

test('systems that agree give status 0', (t) =>
  t.like(json('compare', 'ql', 'ql+depth-bound'), { status: 0, ok: true }));

test('compare prints Markdown and LaTeX', (t) => {
  const printed = (format: string) => quicklook(['compare', 'base', 'ql', 'head ids', '--format', format]).stdout;
  t.regex(printed('markdown'), /^\| `head ids` \| \*\*no\*\* \| yes \|/m);
  t.regex(printed('latex'), /\\begin\{(longtable|tabular)\}[^]*part within APP[^]*\\end\{document\}/);
});

test("a search that finds nothing falls back on the variant's example", (t) => {
  const { status, search, rows } = json('compare', 'ghc', 'ghc+mono-local-binds', '--search', '--time', '0.05');
  t.deepEqual([status, search.witness, rows[0].difference], [1, undefined, 'verdict']);
});

test('a search with one system finds a sound one sound', (t) => {
  const { status, search } = json('compare', 'ql', '--search', '--verify', '--time', '0.5');
  t.deepEqual([status, search.unverified], [0, 0]);
  t.true(search.verified > 0);
});

test('coverage counts a rule that fires only inside a side condition that does not hold', (t) => {
  const { fired, unfired } = json('coverage', 'single (True True)');
  const names = (rules: { name: string }[]) => rules.map(({ name }) => name);
  t.true(names(fired).includes('H-VAR-QL'));
  t.false(quicklook(['derive', 'single (True True)', '--all']).stdout.includes('H-VAR-QL'));
  t.true(names(unfired).includes('LET'));
});

test('rules --list gives the systems of each variant', (t) => {
  const { systems, variants } = json('rules', '--list');
  t.true(systems.some(({ name }: { name: string }) => name === 'ql'));
  t.deepEqual(variants.find(({ name }: { name: string }) => name === 'let-generalise').systems, ['ql', 'base']);
});

for (const width of [80, 100]) {
  test(`Figure 8 shows the paper's columns and the types in ${width} columns`, (t) => {
    const lines = quicklook(['figure8', '--width', String(width)]).stdout.split('\n');
    t.regex(lines.join('\n'), /^C5 +id : ids +yes +yes +yes +yes +no +yes +yes\n +:: \[forall a\. a -> a\]$/m);
    t.is(lines.filter((line) => /^[A-E]\d+ {2}/.test(line)).length, 32);
    t.true(lines.every((line) => line.length <= width));
  });
}

for (const [args, message] of [
  [['ql'], /needs two systems/],
  [['ql', 'bse'], /no system named bse\. Did you mean base/],
  [['ql', 'naked-guess'], /naked-guess is a variant/],
  [['ql', 'base', '--term', '(id', '--term', 'id'], /1 \| \(id/],
  [['ql', 'base', '--search', '--term', 'id'], /makes its own terms/],
  [['ql', 'base', '--search', '--time', '0'], /positive number of seconds/],
  [['ql', 'base', '--verify'], /goes with --search/],
  [['ql', 'base', 'Missing.hs'], /no file Missing\.hs/],
] as const) {
  test(`compare ${args.join(' ')} is refused`, (t) => {
    const { status, stderr } = quicklook(['compare', ...args]);
    t.is(status, 2);
    t.regex(stderr, message);
  });
}
