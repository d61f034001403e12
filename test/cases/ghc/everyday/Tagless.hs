{-# LANGUAGE RankNTypes, GADTs, FunctionalDependencies, MultiWayIf, BangPatterns #-}
module Tagless where

class Sym repr where
  int :: Int -> repr Int
  lam :: (repr a -> repr b) -> repr (a -> b)
  app :: repr (a -> b) -> repr a -> repr b
newtype R a = R { unR :: a }
instance Sym R where { int = R; lam f = R (unR . f . R); app (R f) (R a) = R (f a) }
class Container f e | f -> e where
  empty :: f
  insert :: e -> f -> f
instance Container [a] a where { empty = []; insert = (:) }
evalTerm :: (forall r. Sym r => r a) -> a
evalTerm t = unR t
one () = app (lam id) (int 1)
omega () = lam (\x -> app x x)
value = evalTerm $ one ()
concrete = evalTerm (R 1)
two x y = insert x (insert y empty) `asTypeOf` "ab"
mixed c = insert 'a' (insert True c)
sign !n = if | n < 0 -> -1 | otherwise -> 1
