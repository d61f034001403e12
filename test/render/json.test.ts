import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import test from 'ava';
import { InputError } from '../../engine/core/errors.ts';
import { readDerivation, renderDerivation } from '../../engine/render/derivation.ts';
import { FORMATS } from '../../engine/render/options.ts';
import { savedQuery, toy } from './harness.ts';

const schema = JSON.parse(readFileSync(new URL('../../docs/derivation.schema.json', import.meta.url), 'utf8'));
const valid = new Ajv({ strict: true }).compile(schema);

const queries = [
  '∅, f : Int → Int ⊢top λy. call f y : ? ; ?',
  '∅, f : Int ⊢top call f 1 : ? ; ?',
  '∅ ⊢top λy. z : ? ; ?',
];

for (const query of queries) {
  test(`${query} fits the schema, and renders the same when read back`, (t) => {
    const saved = savedQuery(toy, query, { sources: [{ file: '<query>', text: query }] });
    const json = renderDerivation(saved, { format: 'json', depth: 0, fields: { ok: true } });
    t.true(valid(JSON.parse(json)), JSON.stringify(valid.errors));
    t.deepEqual(JSON.parse(json), { ok: true, ...JSON.parse(JSON.stringify(saved)) });
    for (const format of FORMATS) {
      for (const options of [{ format }, { format, all: true, ascii: true }]) {
        t.is(renderDerivation(readDerivation(json), options), renderDerivation(saved, options));
      }
    }
  });
}

const good = renderDerivation(savedQuery(toy, queries[0]), { format: 'json' });

// Each row: a change, what the reader says, and whether a schema can see it.
const damaged: [(saved: ReturnType<typeof JSON.parse>) => unknown, RegExp, boolean][] = [
  [(saved) => delete saved.version, /has no "version"/, true],
  [(saved) => (saved.version = 2), /version 2 .* reads version 1/, true],
  [(saved) => delete saved.derivation, /derivation is missing/, true],
  [
    (saved) => (saved.derivation.premises[0].premises[0].rule = 3),
    /premises\[0\]\.premises\[0\]\.rule should be a string/,
    true,
  ],
  [(saved) => (saved.derivation.premises[1] = null), /premises\[1\] should be an object/, true],
  [(saved) => (saved.derivation.outcome = 'maybe'), /outcome should be one of "holds"/, true],
  [(saved) => (saved.derivation.span = { file: '', line: '"><b>' }), /span\.line should be a whole number/, true],
  [(saved) => (saved.tokens[2].kind = 'script'), /tokens\[2\]\.kind should be one of/, true],
  [(saved) => (saved.rules[0].premises[0].side = 1), /rules\[0\]\.premises\[0\]\.side/, true],
  [(saved) => saved.derivation.tokens.push(1e6), /should be an index into "tokens"/, false],
];

for (const [change, message, structural] of damaged) {
  test(`the reader says ${message}`, (t) => {
    const saved = JSON.parse(good);
    change(saved);
    t.throws(() => readDerivation(JSON.stringify(saved), 'd.json'), { instanceOf: InputError, message });
    t.is(valid(saved), !structural);
  });
}

test('the reader refuses what is no JSON object', (t) => {
  t.throws(() => readDerivation(good.slice(0, 99), 'd.json'), {
    message: /^d\.json is not a saved derivation: it is not JSON/,
  });
  t.throws(() => readDerivation('null'), { message: /should be a JSON object/ });
});

test('a derivation deeper than the call stack is saved, read and rendered', (t) => {
  const saved = readDerivation(renderDerivation(savedQuery(toy, 'count 12000'), { format: 'json' }));
  for (const format of FORMATS) t.true(renderDerivation(saved, { format }).includes('ZERO'), format);
});
