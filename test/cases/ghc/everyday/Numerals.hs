{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Numerals where

import Data.List (foldl', unfoldr)
type Church = forall a. (a -> a) -> a -> a
type CBool = forall r. r -> r -> r
type Pair a b = forall r. (a -> b -> r) -> r
type List a = forall r. (a -> r -> r) -> r -> r
zero :: Church
zero _ z = z
suc :: Church -> Church
suc n s = s . n s
add :: Church -> Church -> Church
add m n = m suc n
addAt :: Church -> Church -> Church
addAt m n = m @Church suc n
mul :: Church -> Church -> Church
mul m n = m (add n) zero
pow :: Church -> Church -> Church
pow m n = n m
pair :: a -> b -> Pair a b
pair a b k = k a b
first :: Pair a b -> a
first p = p const
predecessor :: Church -> Church
predecessor n = first (n step (pair zero zero))
  where step :: Pair Church Church -> Pair Church Church
        step p = p (\_ b -> pair b (suc b))
toInt :: Church -> Int
toInt n = n (+ 1) 0
fromInt :: Int -> Church
fromInt 0 = zero
fromInt n = suc $ fromInt $ n - 1
fromIterate :: Int -> Church
fromIterate n = iterate suc zero !! n
total :: [Church] -> Church
total ns = foldr add zero ns
totalFree :: [Church] -> Church
totalFree = foldr add zero
roundTrip = toInt . fromInt
table = map toInt (take 3 (iterate suc zero))
sucBare n = suc n
build :: List a -> [a]
build g = g (:) []
single x = build (\c n -> c x n)
cheat x = build (\c n -> x : n)
