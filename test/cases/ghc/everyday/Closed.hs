{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction, UndecidableInstances #-}
module Closed where

import Data.Proxy
data Yes = Yes
data No = No
type family Equal a b where
  Equal a a = Yes
  Equal a b = No
type family Or a b where
  Or Yes _ = Yes
  Or _ Yes = Yes
  Or No b = b
type family Result f where
  Result (a -> b) = Result b
  Result r = r
type family Apply f a where Apply f a = f a
type family Head t where
  Head (f a) = f ()
  Head t = t
type family Never a where {}
equal :: a -> b -> Equal a b
equal = undefined
result :: f -> Result f
result = undefined
headOf :: t -> Head t
headOf = undefined
same = equal 'a' 'b'
different = equal 'a' True
reflexive x = equal x x
stuck x = equal x 'a'
notYet :: a -> No
notYet x = equal x 'a'
nested :: a -> b -> No
nested x y = equal [x] (Just y)
infinite :: a -> No
infinite x = equal x [x]
nonLinear :: a -> No
nonLinear x = equal (x, x) ('a', True)
compatible :: Proxy a -> Or a Yes
compatible _ = Yes
final = result (&&)
unknownResult :: (Int -> a) -> a
unknownResult f = result f
wrongResult = result not :: Char
applied :: Apply Maybe Int
applied = Just 1
heads = (headOf "a", headOf 'a')
assumed :: (a ~ Int) => a -> No
assumed x = equal x 'a'
never :: Never Int
never = ()
mightBeList :: f a -> No
mightBeList x = equal x "a"
