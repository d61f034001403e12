{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Vectors where

import Data.Kind
import Data.Proxy
data Z
data S n
data Vec :: Type -> Type -> Type where
  Nil :: Vec Z a
  (:>) :: a -> Vec n a -> Vec (S n) a
infixr 5 :>
deriving instance Show a => Show (Vec n a)
type family Plus m n
type instance Plus Z n = n
type instance Plus (S m) n = S (Plus m n)
class Nat n where
  toInt :: Proxy n -> Int
  rep :: a -> Vec n a
instance Nat Z where { toInt _ = 0; rep _ = Nil }
instance forall n. Nat n => Nat (S n) where
  toInt _ = 1 + toInt (Proxy @n)
  rep x = x :> rep x
instance Functor (Vec n) where
  fmap :: (a -> b) -> Vec n a -> Vec n b
  fmap _ Nil = Nil
  fmap f (x :> xs) = f x :> fmap f xs
append :: Vec m a -> Vec n a -> Vec (Plus m n) a
append Nil ys = ys
append (x :> xs) ys = x :> append xs ys
flipped :: Vec m a -> Vec n a -> Vec (Plus n m) a
flipped Nil ys = ys
flipped (x :> xs) ys = x :> flipped xs ys
vhead :: Vec (S n) a -> a
vhead (x :> _) = x
vheadBare (x :> _) = x
three = append ('a' :> Nil) ('b' :> 'c' :> Nil)
prepend v = append (True :> Nil) v
twice v = append v v
empty = vhead (append Nil Nil)
size :: forall n a. Nat n => Vec n a -> Int
size _ = toInt (Proxy :: Proxy n)
sizeUnscoped :: Nat n => Vec n a -> Int
sizeUnscoped _ = toInt (Proxy :: Proxy n)
shown = show three ++ show (size three)
