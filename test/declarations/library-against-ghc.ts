// Compares the library's types, quantifier orders, fixities and instances with GHC 9.6's:
// `npx tsx test/declarations/library-against-ghc.ts PATH-TO-GHC`.
import { spawnSync } from 'node:child_process';
import { items } from '../../engine/core/term.ts';
import { print, unqualified } from '../../grammar/haskell/index.ts';
import { prefixForm } from '../../grammar/haskell/names.ts';
import { reader, showAxiom } from './harness.ts';

const MODULES =
  `Prelude Data.List Data.Char Data.Maybe Data.Function Data.Proxy Data.STRef Data.IORef Data.Functor.Identity
  Data.Functor.Const Control.Applicative Control.Monad Control.Monad.ST`.split(/\s+/);
const SYNONYMS = { Rational: '(Ratio Integer)', IOError: 'IOException', FilePath: '[Char]', String: '[Char]' };

const interfaces = MODULES.map((name) => reader.imports(name)!);
const facts = items(reader.library.environment);
const factOf = (form: string, name: string) =>
  facts.find(({ op, args }) => op.name === form && args[0].text === name)!.args[1];

function ask(modules: string[], commands: string[]) {
  const script = [
    ...modules.map((name) => `import ${name}`),
    ...commands.flatMap((command) => [command, 'putStrLn "§"']),
  ];
  const flags = ['--interactive', '-v0', '-w', '-fprint-explicit-foralls', '-XImpredicativeTypes', '-dppr-cols=900'];
  const { stdout, stderr, error } = spawnSync(process.argv[2] ?? 'ghc', flags, {
    input: script.join('\n'),
    encoding: 'utf8',
  });
  if (error) throw error;
  if (stderr) differences.push(stderr);
  return stdout.split('§\n');
}

/** The variables that type applications fill, in order. */
function quantifiers(type: string) {
  const plain = type.replace(/\{[^}]*\}/g, '').replace(/\((\w+) :: (?:[^()]|\([^()]*\))*\)/g, '$1');
  return [...plain.matchAll(/(?<!\()forall ([^.]*)\./g)].flatMap(([, names]) => names.match(/\w+/g) ?? []);
}

/** The type without its quantifiers and contexts, and with each variable numbered by its place among them. */
function skeleton(type: string) {
  const order = quantifiers(type);
  let body = type
    .replace(/\s+/g, ' ')
    .replace(/^.*=> /, '')
    .replace(/^forall [^.]*\. /, '')
    .replace(/([A-Z]\w*\.)+(?=[A-Z])/g, '');
  body = body.replace(/ShowS/g, 'String -> String').replace(/ReadS (\w+|\[a\])/g, 'String -> [($1, String)]');
  for (const [synonym, meaning] of Object.entries(SYNONYMS)) body = body.replaceAll(synonym, meaning);
  return body.replace(/\b[a-z]\w*/g, (name) => String(order.indexOf(name))).replace(/[()\s]/g, '');
}

const differences: string[] = [];
let checked = 0;
for (const { name: module, values } of interfaces) {
  const names = values.map(({ name }) => prefixForm(unqualified(name)));
  const answers = ask(
    [module],
    names.flatMap((name) => [`:type ${name}`, `:info ${name}`]),
  );
  values.forEach(({ name, fixity }, i) => {
    const [ours, theirs] = [print(factOf('typing', name)), answers[2 * i].replace(/^\S+\s+:: /, '').trim()];
    if (skeleton(ours) !== skeleton(theirs)) differences.push(`${name} :: ${ours}, but GHC has ${theirs}`);
    const declared = fixity ? `infix${fixity.side === 'none' ? '' : fixity.side[0]} ${fixity.level}` : 'infixl 9';
    if (declared !== (/^infix[lr]? \d/m.exec(answers[2 * i + 1])?.[0] ?? 'infixl 9'))
      differences.push(`${name} is not ${declared}`);
    checked++;
  });
}

// GHC must accept each value at our type, contexts included, and derive each of our instances from its context.
const values = interfaces.flatMap((each) => each.values);
const instances = interfaces
  .flatMap((each) => each.types)
  .filter(({ sort }) => sort === 'class')
  .flatMap(({ name }) => items(factOf('instances', name)).map(showAxiom));
ask(
  [...MODULES, 'Data.Ratio', 'Control.Exception (IOException)'],
  [
    'data Dict c = c => Dict',
    ...values.map(
      ({ name }) => `let same :: ${print(factOf('typing', name))}; same = ${prefixForm(unqualified(name))}`,
    ),
    ...[...new Set(instances)].map(
      (each) => `let same :: ${each.replace(/^(.* => )?(.*)$/, '$1Dict ($2)')}; same = Dict`,
    ),
  ],
);

for (const difference of differences) console.log(difference);
console.log(`${checked} exports and ${new Set(instances).size} instances: ${differences.length} differences`);
process.exitCode = differences.length === 0 ? 0 : 1;
