{-# LANGUAGE ImpredicativeTypes, GADTs, NoMonomorphismRestriction #-}
-- Ill-typed bindings that reach the rules of rules/explain.
module Errors where

ids :: [forall a. a -> a]
ids = ids
lst :: [forall a. Int -> a -> a]
lst = lst
h :: Int -> forall a. a -> a
h = h
k :: a -> [a] -> a
k = k
single :: a -> [a]
single = single
poly :: (forall a. a -> a) -> Int
poly = poly
pairs :: [forall a. (a, Int)] -> Int
pairs = pairs
first :: (forall a. (a, Int)) -> Int
first = first
lefts :: (forall a. Either [a] Int) -> Int
lefts = lefts
consts :: [forall a. a -> Int]
consts = consts
anything :: a
anything = anything
empties :: Int -> [a]
empties = empties
both :: (forall b. b -> a) -> a -> a
both = both
onPoly :: (forall b. b -> a) -> a
onPoly = onPoly

disagree = k h lst
disagreeWithResult = (k h [] :: Int -> Int -> Int, tail ids :: [forall a. Int -> a -> a])
lambdaArgument = single (\x -> ids)
annotatedArgument = single (\(x :: Int) -> ids)
clausesArgument = single (\True -> ids)
branchArgument = single (if True then ids else ids)
bareVariable = id poly' where poly' :: forall b. (forall a. a -> a) -> b; poly' = poly'
bareResult = anything :: [forall a. a -> a]
unknownResult = if True then ids else empties (length ids)
polytypeArgument = onPoly (\x -> ids)
polytypeCall = onPoly (const ids)
severalArguments = both (\x -> ids) (if True then ids else ids)
literal = [ids]
statement = do { x <- Just ids; Nothing }
overapplied = head ids True
lambdaBound = \xs -> poly (head xs)
leftBound = \x -> lefts x
pairBound = \x -> first (head x)
patternBound (Just xs) = poly (head xs)
letBound = let i = \x -> x in (i 'a', i True)
recursiveLet = let { i x = const x (i x) } in (i 'a', i True)
signedLet y = let { z :: Int; z = y } in (z, not y)
writtenBound = \y -> (\(x :: t) -> (not x, x : "a")) y
twoUses = \f -> (f 'a', f True)
differentForalls = consts :: [forall a. a -> a]
notFunction = not (\x -> x)
wrongAnnotation = (\(x :: Int) -> x) :: Bool -> Int
calledLater = \x -> (not x, x True :: Int)
tooMany = not True True
noFunction = True True
noQuantifier = not @Int
wrongArgument = not 'a'
wrongPattern = case True of { Nothing -> 'a' }
wrongBranch = if True then 'a' else False
noInstance = [not] == [not]
outOfScope = missing
wrongCondition = if 'a' then True else False
twoMonads = do { Just 'a'; "b" }
unknownStatement = do { x <- Nothing; not }
recursiveResult x = x : [recursiveResult x]
recursiveTwice = let { i x = const x (i 'a', i True) } in i
annotatedTwice = \y -> let { z :: Int; z = 1 } in \(x :: Maybe t) -> (x == Just 'a', x == Just True)
resultDisagrees = k h [] :: [forall a. Int -> a -> a]
nothingSeen = k (single anything) [[] :: [forall a. a -> a], tail (single anything)]
