{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies #-}
-- Reaches the rarer rules of Boxy Types. Under that system, a binding is well typed unless its name starts with `bad`
-- (a type error), `no` (a construct without rules) or `some` (it depends on the variant).
module Boxy where

type Id = forall a. a -> a

data Some = forall a. Some a (a -> Int)
data Tag a where { IsInt :: Tag Int }
newtype Wrap f a = Wrap (f a)
newtype Poly = Poly { unPoly :: Id }
type family Element a

ids :: [Id]
ids = []

late :: Int -> Id
late _ x = x

constants = (1, 2.5, 'c', "s", [True, False], ())
annotated = \(x :: Id) -> (x 1, x True)
guessedResult = map late [1]
guessedFunction f = f 1 2
vacuous = (1 :: forall a. Int)
mutual = let { ping x = pong x; pong x = ping x } in (ping 1, ping True)
declared = let { go :: [a] -> Int; go [] = 0; go (_ : xs) = go xs } in go "s"
loop x = loop x
branches b = if b then ids else ids
guards b | b = 1 | otherwise = 2
patterns all@(x : _) 0 = (x, all)
signature (Just (x :: a)) = (x :: a)
empty x = case x of {}
existential (Some x size) = size x
field (Poly f) = (f 1, f True)
wrapped = Wrap (Just 1)
unwrap (Wrap x) = x
rewrapped = unwrap wrapped

instantiated :: (forall a. [a]) -> Bool
instantiated [] = True

applied :: f Id -> f Id
applied x = x

readApplied :: forall f. f Id -> Int
readApplied x = let y = x in 1

throughApplied :: Wrap Maybe Id -> Maybe Id
throughApplied (Wrap x) = x

twice :: (Id, Id) -> (Id, Id)
twice = id

contexts :: (Id -> Id) -> Int
contexts _ = 1
sameQuantifier = contexts id

joined :: (a, a) -> b -> (a, a)
joined x _ = x
leastTypes = (joined :: (Id -> Id, Id -> Id) -> Int -> (Id -> Id, Id -> Id))
nested :: Int -> forall b. b -> [forall c. c -> a]
nested = undefined'
  where undefined' :: forall z. z
        undefined' = undefined'
preMatched :: Int -> forall b. b -> [forall c. c -> Id]
preMatched = nested

redex = (\x -> x) 1
underForall b = if b then nested 1 2 else nested 3 4
appliedMonotype (Wrap x) = (x :: Maybe Int)

pairs :: ([Id], [Id]) -> Int -> ([Id], [Id])
pairs = joined

someBoxes = id ids
someInstance = (id :: Id -> Id -> Id)

boxOnTheLeft :: Int
boxOnTheLeft = (if True then id else id) 1

badClash = not 1
badOccurs x = x x
badGuess = \x -> (x :: [Id])
badBranches b = if b then ids else [not]
badEscape x = (x :: Id)
badExistential (Some x _) = x
badMismatch = (ids :: [Int])
badArity (Just x y) = x

noClass x = x + x
noTypeArgument = id @Int
noGadt IsInt = 1

noFamily :: Element a -> Int
noFamily _ = 1
