// Cases for the rules of the elaboration that ordinary programs do not reach.
import { workbenchWith } from '../support/workbench.ts';
import { verifyModule, verifyTerm } from './harness.ts';
import { REARRANGED, UNSOUND } from './unsound.ts';

const workbench = workbenchWith({ ...UNSOUND, ...REARRANGED });

const moduleOf = (...lines: string[]) =>
  ['{-# LANGUAGE TypeFamilies, AllowAmbiguousTypes #-}', 'module M where', ...lines].join('\n');

const coercion = (from: string, to: string, rest: string) => [
  'ql+deep-subsumption',
  `\\(x :: ${from}) -> (x :: ${to})`,
  `\\(x :: ${from}) (x1 :: Int) ${rest}`,
];

/** The system, a term or a module, and what `elaborationOf` gives. */
export const RARE_ELABORATIONS = [
  coercion('Int -> forall a. a -> forall b. b -> b', 'Int -> Int -> Bool -> Bool', '(x2 :: Int) -> x x1 @Int x2 @Bool'),
  coercion('forall a. a -> forall b. Eq b => b -> Bool', 'Int -> Int -> Bool', '-> x @Int x1 @Int $fEqInt'),
  coercion(
    'forall a. a -> forall b. [b] -> Int',
    'Int -> [forall c. c -> c] -> Int',
    '-> x @Int x1 @(forall c. c -> c)',
  ),
  coercion(
    'forall a. a -> forall b. b -> Int',
    'Int -> ((forall c. c -> c) -> Int) -> Int',
    '-> x @Int x1 @((forall c. c -> c) -> Int)',
  ),
  [
    'ql',
    moduleOf('type family F a', 'g :: F a -> a -> a', 'g x y = y', 'use :: F b -> b -> b', 'use x y = g x y'),
    '/\\b -> \\(x :: F b) (y :: b) -> g @b x y',
  ],
  ['ql', moduleOf('f :: forall a b. Eq b => a -> a', 'f x = x', 'use = f @Int @Bool'), 'f @Int @Bool $fEqBool'],
  ['ghc', moduleOf('f :: forall {a} b. a -> b -> b', 'f x y = y', "use = f @Bool 'c' True"), "f @Char @Bool 'c' True"],
  [
    'ql+./last-branch-first.rules',
    '(\\m -> case m of { Nothing -> length ids; Just n -> length [n] }) :: Maybe Bool -> Int',
    '\\(m :: Maybe Bool) -> case m of { Nothing -> length @(forall a. a -> a) ids; Just (n :: Bool) -> length @Bool ($list1 @Bool n) }',
  ],
  [
    'boxy+./boxy-if-as-branches.rules',
    'if True then length (single 1) else 0',
    'if True then length @Int (single @Int 1) else 0',
  ],
  [
    'base+./no-body.rules',
    moduleOf('data P = forall b. P b', 'f :: P -> Bool', 'f (P x) = True'),
    '\\(x1 :: P) -> case x1 of { P @b (x :: b) -> True }',
  ],
  [
    'base+./no-result.rules',
    'head :: [forall a. a -> a]',
    'unsound: head @Any has type [Any] -> Any, but [forall a. a -> a] is needed',
  ],
  ['base+./any-variable.rules', 'nowhere True', 'unsound: nowhere is not in scope'],
];

/** The verified System F term, or why there is none. Of a module, it is that of the last binding. */
export function elaborationOf(system: string, text: string) {
  const verification = text.includes('module M')
    ? verifyModule({ system }, { file: 'M.hs', text }, workbench).at(-1)!.verification
    : verifyTerm({ system }, text, workbench);
  return verification.status === 'verified' ? verification.term : `${verification.status}: ${verification.reason}`;
}
