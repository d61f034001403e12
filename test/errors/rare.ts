// Cases for the rules about errors that ordinary mistakes do not reach.
import { workbenchWith } from '../support/workbench.ts';

const workbench = workbenchWith({
  './older-first.rules': 'replace\n  when a < b\n  ─── PRECEDES-OLDER-RIGID\n  ᾱ ⊢ a ≺ b',
});

const HIDDEN =
  'module M where\ndata E a where { P :: b -> E Bool }\nf (e :: E c) y = (case e of { P z -> const () [y, z] }) :: ()';
const ESCAPE = (t: string, a: string) =>
  `\`${t}\` would have to be \`${a}\`, but then the type variable \`${a}\` would escape its scope`;

/** The system, a term or a module, the message, and every `because` line. */
export const RARE_ERRORS: [string, string, string, string[]][] = [
  // A variable with a written type is not blamed for lacking one.
  [
    'ql',
    '\\(y :: a) -> \\(x :: [a]) -> (inc (head x), not (head x))',
    '`head x` has type `Int`, but `Bool` is expected',
    [],
  ],
  ['ql', '\\(y :: a) -> let { x :: a; x = y } in (inc x, not x)', '`x` has type `Int`, but `Bool` is expected', []],
  // Nor is one whose type is rigid.
  ['ql', '(\\x -> (inc x, not x)) :: a -> (Int, Bool)', '`x` has type `a`, but `Bool` is expected', []],
  [
    'ql',
    'let { go x = go x } in poly go',
    ESCAPE('t', 'a'),
    [
      '`go` has no signature, so it is monomorphic within its own definition',
      '`x` is lambda-bound and has no annotation, so it is monomorphic: it has one type, with no forall in it',
      'the local binding `go` has no signature, and is not generalised: all its uses share one type',
    ],
  ],
  // The message does not depend on how the solver orders rigid variables.
  ['ql', HIDDEN, ESCAPE('t', 'b'), []],
  ['ql+./older-first.rules', HIDDEN, ESCAPE('t', 'b'), []],
  // A wildcard has any kind, but the type around it must still be well kinded.
  [
    'ghc',
    'module M where\nx = id @(Maybe _ _)',
    'the type Maybe is given too many arguments: its kind has no place for _',
    [],
  ],
];

export function rareError(name: string, text: string) {
  const system = workbench.system({ system: name });
  const verdict = text.startsWith('module')
    ? workbench.check(system, { file: 'M.hs', text }).at(-1)!.verdict
    : workbench.infer(system, text);
  if (verdict.ok) throw new Error(`${name} accepts ${text}`);
  return verdict.error;
}
