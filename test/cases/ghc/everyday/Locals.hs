{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Locals where

import Data.List (partition)
data T a where { TI :: Int -> T Int; TA :: a -> T a }
data Nested a = Flat a | Nest (Nested [a])
class C a where op :: a -> Int
instance C Bool where op _ = 1
closed x = let dup y = (y, y) in (dup x, dup 'a')
open x = let tag y = (x, y) in (tag 'a', tag True)
usesTop x = let f y = closed y in (f x, f True)
usesClosed x = (g 'a', g x) where { f y = [y]; g z = f (f z) }
annotated :: forall a. a -> ((a, Char), (a, Bool))
annotated x = (tag 'a', tag True)
  where tag :: b -> (a, b)
        tag y = (x, y)
depth :: Nested a -> Int
depth (Flat _) = 0
depth (Nest n) = 1 + depth n
depthBare (Flat _) = 0
depthBare (Nest n) = 1 + depthBare n
test (TI n) _ = n > 0
test (TA _) r = r
test2 (TI n) _ = n > 0
test2 (TA _) r = not r
outer x y = (case x of TI n -> y) && y
onList x = op [x]
qsort [] = []
qsort (p : xs) = qsort l ++ [p] ++ qsort r where (l, r) = partition (< p) xs
unused x = let y = op x in True
unusedAmbiguous = let y = op undefined in True
isEven 0 = True
isEven n = isOdd (n - 1)
isOdd n = n /= 0 && isEven (n - 1)
wild :: Maybe a -> [a]
wild (m :: Maybe b) = maybe ([] :: [b]) pure m
applied = read @Int "1" + fromIntegral @_ @Int (2 :: Integer)
inferredAt = closed @Int
