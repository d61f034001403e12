// What users have stored must keep opening. These files are never regenerated.
import test from 'ava';
import { quicklook } from '../support/cli.ts';

test('a derivation saved in format 1 prints again', (t) => {
  const { status, stdout } = quicklook(['derive', '--from', 'test/stored/derivation-v1.json']);
  t.regex(stdout, /APP {2}Γ ⊢⇑ inc 1 : Int[^]*APP-QL[^]*SOLVE/);
  t.is(status, 0);
});

test("a user's variant still loads, and has its effect", (t) => {
  const term = 'app (\\x -> ids) True';
  t.is(quicklook(['infer', term]).status, 1);
  t.is(quicklook(['infer', term, '--variant', 'test/stored/variant.rules']).stdout, `${term} :: [forall a. a -> a]\n`);
});
