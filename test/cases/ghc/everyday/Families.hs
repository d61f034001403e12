{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Families where

import Data.Kind (Type)
type family Elem c where
  Elem [a] = a
  Elem (Maybe a) = a
type family Res a :: Type
type instance Res Int = Bool
type instance Res (a, b) = (Res a, Res b)
class Run a where run :: a -> Res a
instance Run Int where run = even
instance (Run a, Run b) => Run (a, b) where run (a, b) = (run a, run b)
firstOf :: [a] -> Elem [a]
firstOf = head
ran = run (1 :: Int, 2 :: Int)
ranHalf x = run (1 :: Int, x)
negated x = not (run x)
again x = run (run x)
hidden :: Res a -> Res a
hidden x = x
backwards :: (Res a ~ Res b) => a -> b
backwards x = x
compared :: (Run a, Eq (Res a)) => a -> a -> Bool
compared a b = run a == run b
uncompared :: (Run a, Eq a) => a -> a -> Bool
uncompared a b = run a == run b
