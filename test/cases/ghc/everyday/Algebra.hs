{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Algebra where

import Data.Kind
class Semi a where
  (<+>) :: a -> a -> a
  infixr 6 <+>
class Semi a => Mon a where
  unit :: a
  cat :: [a] -> a
  cat = foldr (<+>) unit
  {-# MINIMAL unit #-}
newtype Sum a = Sum { getSum :: a } deriving (Eq, Ord, Show)
newtype Age = Age Int deriving (Eq, Ord, Num)
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Show, Functor, Foldable, Traversable)
instance Num a => Semi (Sum a) where Sum a <+> Sum b = Sum (a + b)
instance Num a => Mon (Sum a) where unit = Sum 0
instance Semi b => Semi (a -> b) where (f <+> g) x = f x <+> g x
instance (Semi a, Semi b) => Semi (a, b) where (a, b) <+> (c, d) = (a <+> c, b <+> d)
instance Semigroup (Tree a) where { Leaf <> t = t; Node l x r <> t = Node l x (r <> t) }
instance Monoid (Tree a) where mempty = Leaf
class Convert a b where convert :: a -> b
instance Convert Int Bool where convert = (/= 0)
instance Convert a b => Convert [a] [b] where convert = map convert
type Showy a = (Show a, Ord a)
total = getSum . cat . map Sum
pairUnit = unit :: (Sum Int, Sum Int)
stutter x = x <+> x <+> unit
insert x Leaf = Node Leaf x Leaf
insert x t@(Node l y r) = case compare x y of { LT -> Node (insert x l) y r; GT -> Node l y (insert x r); EQ -> t }
biggest :: Showy a => Tree a -> String
biggest = show . maximum
echo = mapM_ print . foldr insert mempty
flags :: [Bool]
flags = convert [1 :: Int]
flagsLoose :: [Bool]
flagsLoose = convert [1]
through x = convert (convert x)
birthday a = a + Age 1
toFlag x = not (convert x)
sameTree = Leaf == insert 'a' Leaf
