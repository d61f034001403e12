{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Principality where

data T a where { T1 :: Int -> T Bool; T2 :: a -> T a }
data R a where { RBool :: (a ~ Bool) => R a; RInt :: R Int }
data Eql a b where Refl :: Eql a a
data Box where Box :: a -> (a -> Int) -> Box
data S a where MkS :: Show a => S a
data Odd a where MkOdd :: (F a ~ Int) => a -> Odd a
type family F a
type instance F [a] = [F a]
type instance F Bool = Int
class Foo a b where foo :: a -> b -> Int
instance Foo Int b where foo _ _ = 0
class (F a ~ Int) => Small a where small :: a -> F a
class Same a where same :: a -> a -> Bool
instance Same a => Same [a] where same _ _ = True
f1 (T1 n) = n > 0
f2 (T1 n) = n > 0
f2 (T2 x) = x
f3 x = case x of { T2 y -> y }
h1 (T1 n) = (n > 0 :: Bool)
h2 t = not (case t of T1 n -> n > 0)
h3 t = [case t of { T1 _ -> True }, False]
flop1 RBool = ()
flop2 (x :: R Bool) = case x of RBool -> 'a'
funny :: R a -> Int
funny r = let y = case r of RBool -> 1 in y
funny2 :: R a -> Int
funny2 r = let y = case r of RBool -> 1 in 2
inaccessible :: R Char -> Int
inaccessible RBool = 'a'
inaccessibleOk :: Eql Int Bool -> Int
inaccessibleOk Refl = 1
fr :: a -> R a -> Bool
fr x y = let g z = not x in case y of { RBool -> g (); _ -> True }
trans Refl Refl = Refl
sym :: Eql a b -> Eql b a
sym = \Refl -> Refl
viaId :: Eql a b -> a -> b
viaId = id (\Refl x -> x)
viaDollar :: Eql a b -> a -> b
viaDollar p x = ($ p) $ \Refl -> x
unbox (Box x f) = f x
lazyBox ~(Box x f) = f x
letBox b = let Box x f = b in f x
letBoxUnused b = let Box _ _ = b in 1
showS MkS x = show x
showS2 (MkS :: S a) (x :: a) = show x
oddly (MkOdd _) = True
g x = let h y = foo x y in h True + h 'a'
g2 x = let h :: b -> Int
           h y = foo x y in h x + x
smaller x = small x + 1
sameLists xs = same [xs] []
givenList :: Same [a] => a -> Bool
givenList x = same [x] [x]
givenElem :: Same [a] => a -> Bool
givenElem x = same x x
loopy :: (a ~ [F a]) => a -> Int
loopy x = length x
occurs :: (a ~ [a]) => a -> Int
occurs x = length x
twoGivens :: (F a ~ Int, F a ~ b) => a -> b -> Int
twoGivens _ y = y
rigid :: (a ~ b) => a -> b
rigid = id
useRigid x = rigid (rigid x)
