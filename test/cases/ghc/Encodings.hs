{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
-- Church encodings, optics and handlers, with synonyms for polytypes.
module Encodings where

import Control.Monad.ST
import Data.Functor.Identity
import Data.List
import Data.STRef

type Nat = forall a. (a -> a) -> a -> a
type Truth = forall a. a -> a -> a
type List a = forall r. (a -> r -> r) -> r -> r
type Pair a b = forall r. (a -> b -> r) -> r
type Traversal s a = forall f. Applicative f => (a -> f a) -> s -> f s
type Sorter = forall a. Ord a => [a] -> [a]
data Plugin = Plugin {title :: String, hooks :: [forall a. [a] -> [a]]}

zero :: Nat
zero _ z = z
suc :: Nat -> Nat
suc n s = s . n s
add :: Nat -> Nat -> Nat
add m n = m suc n
addAt :: Nat -> Nat -> Nat
addAt m n = m @Nat suc n
times :: Nat -> Nat -> Nat
times m n = m . n
toInt :: Nat -> Int
toInt n = n (+ 1) 0
naturals :: [Nat]
naturals = iterate suc zero
firstFew = map toInt (take 3 naturals)
sumAll :: [Nat] -> Nat
sumAll = foldr addAt zero
sumApplied :: [Nat] -> Nat
sumApplied ns = foldr addAt zero ns
twice = suc . suc
twiceZero = toInt (suc $ suc $ zero)
composedInt = (toInt . suc) zero
viaUntil = toInt (until (\n -> toInt n > 3) suc zero)
true :: Truth
true x _ = x
flipTruth :: Truth -> Truth
flipTruth b = flip b
both :: Truth -> Truth -> Truth
both a b = a b a
truths :: [Truth]
truths = [true, flipTruth true, const]
negations = map flipTruth truths
zippedTruths = zipWith both truths truths
pair :: a -> b -> Pair a b
pair a b k = k a b
first :: Pair a b -> a
first p = p const
swapPair :: Pair a b -> Pair b a
swapPair p = p (flip pair)
swapExpanded :: Pair a b -> Pair b a
swapExpanded p = p (\a b -> pair b a)
fromPairs = map first [pair 1 2]
nil :: List a
nil _ z = z
cons :: a -> List a -> List a
cons x xs f z = f x (xs f z)
fromList :: [a] -> List a
fromList = foldr cons nil
fromListDirect :: [a] -> List a
fromListDirect xs f z = foldr f z xs
each :: Traversal [a] a
each = traverse
over :: Traversal s a -> (a -> a) -> s -> s
over t f = runIdentity . t (Identity . f)
overAll :: [Traversal s a] -> (a -> a) -> s -> s
overAll ts f s = foldr (\t -> over t f) s ts
overAllFlipped :: [Traversal s a] -> (a -> a) -> s -> s
overAllFlipped ts f s = foldr (`over` f) s ts
nestedOver = over (each . each) succ ["ab"]
maybeOver :: Maybe (Traversal s Int) -> s -> s
maybeOver m = maybe id (\t -> over t succ) m
sorters :: [(String, Sorter)]
sorters = [("up", sort), ("down", reverse . sort), ("none", id)]
sorterNames = map fst sorters
sortWith n xs = case lookup n sorters of { Just s -> s xs; Nothing -> xs }
sortBoth n = fmap (\s -> (s "ba", s [2, 1 :: Int])) (lookup n sorters)
sortEach xs = [s xs | (_, s) <- sorters]
moreSorters = ("again", sort) : sorters
badSorters :: [Sorter]
badSorters = [sort, map succ]
plugin = Plugin "p" [reverse, tail]
pluginRecord = Plugin {title = "p", hooks = [reverse]}
runHooks p xs = foldr (\h ys -> h ys) xs (hooks p)
addHook :: (forall a. [a] -> [a]) -> Plugin -> Plugin
addHook h p = p {hooks = h : hooks p}
allHooks = concatMap hooks [plugin, plugin]
countHooks = length . hooks
threads :: Maybe (forall s. ST s Bool)
threads = Just (newSTRef True >>= readSTRef)
ranThreads = fmap runST threads
ranBound = threads >>= \t -> Just (runST t)
ranLet = let r = runST in r (return 1)
ranFlip = flip ($) (return 'a') runST
