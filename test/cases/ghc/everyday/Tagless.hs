{-# LANGUAGE RankNTypes, GADTs, FunctionalDependencies, MultiWayIf, BangPatterns #-}
module Tagless where

class Sym repr where
  int :: Int -> repr Int
  lam :: (repr a -> repr b) -> repr (a -> b)
  app :: repr (a -> b) -> repr a -> repr b
newtype R a = R { unR :: a }
instance Sym R where { int = R; lam f = R (unR . f . R); app (R f) (R a) = R (f a) }
evalTerm :: (forall r. Sym r => r a) -> a
evalTerm t = unR t
one () = app (lam id) (int 1)
omega () = lam (\x -> app x x)
value = evalTerm $ one ()
concrete = evalTerm (R 1)
