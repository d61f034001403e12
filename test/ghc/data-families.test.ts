import test from 'ava';
import { workbench } from '../support/workbench.ts';

const refused: [declarations: string, message: RegExp][] = [
  ['data instance D [a] = A\ndata instance D [Int] = B', /this data instance overlaps/],
  ['data instance D Maybe = A\ndata instance D Int Int = B', /kind|too many arguments/],
  ['data instance Maybe Int = A', /must be of a data family/],
  ['class C a where\n  data E a\ndata instance E Int = A', /belongs in an instance of `C`/],
  ['class C a\ninstance C Int where\n  data D Int = A', /belongs at the top level/],
  ['data family E a = A', /a data family has only a name/],
  ['newtype instance D Int = A | B', /exactly one constructor/],
  ['data instance D Int = A deriving Show', /not supported: `deriving` on a data instance/],
  ['data instance D Int where\n  A :: D Int', /not supported: GADT syntax/],
];

for (const [declarations, message] of refused) {
  test(`ghc refuses ${JSON.stringify(declarations)}`, (t) => {
    const source = { file: 'M.hs', text: `data family D a\n${declarations}\n` };
    t.throws(() => workbench.check(workbench.system({ system: 'ghc' }), source), { message });
  });
}
