{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Declarations where

import Prelude hiding (lookup, Word)
import qualified Prelude as P
import qualified Data.List as L hiding (insert)
import Data.Char (GeneralCategory (..), generalCategory, chr)
import Control.Monad (MonadPlus (..), filterM, liftM2, mapAndUnzipM, (<=<))
import Data.Functor.Identity (Identity (..))
import Data.Kind (Type, Constraint)
type Container :: (Type -> Type) -> Constraint
class Functor f => Container f where
  cempty :: f a
  cinsert :: a -> f a -> f a
  csize, cdepth :: f a -> Int
  cdepth = csize
newtype Wrap f a = Wrap (f a)
deriving instance Eq (f a) => Eq (Wrap f a)
data V2 a = V2 !a !a deriving (Eq, Ord, Show, Read, Functor)
data a :+: b = L a | R b deriving Show
data Void
data Suit = Hearts | Spades deriving (Eq, Enum, Bounded, Show)
instance Num a => Num (V2 a) where
  V2 a b + V2 c d = V2 (a + c) (b + d)
  fromInteger n = V2 (fromInteger n) (fromInteger n)
  negate = fmap negate
instance Foldable V2 where
  foldMap f (V2 a b) = f a `mappend` f b
instance Traversable V2 where
  traverse f (V2 a b) = liftA2 V2 (f a) (f b)
instance Container [] where { cempty = []; cinsert = (:); csize = P.length }
instance Ord Suit where
  a <= b = fromEnum a <= b
absurd :: Void -> a
absurd v = case v of {}
lookup k = fmap snd . L.find ((== k) . fst)
powerset = filterM (const [True, False])
origin = 0 :: V2 Double
norm v = sqrt . sum $ v * v
isMark c = generalCategory c `elem` [NonSpacingMark .. EnclosingMark]
cycleSuits = zip (cycle [Hearts ..]) ['a' .. 'e']
readBoth s = [(a, b) | (a, r) <- reads s, (b, "") <- reads r]
ordering a b = compare (length a) (length b) <> compare a b
functions = sequence [(+ 1), subtract 2, (`div` 2)] 7
writer = ("a", (+ 1)) <*> ("b", 2)
identities = Identity 1 + 2
ratio = toRational 1.5 + 2
rounding x = (truncate x, ceiling x, properFraction x)
files = readFile "a" >>= writeFile "b" . unlines . map show . L.scanl1 (+) . map read . lines
failure = ioError (userError "no") >> interact id
zipped = L.zip4 [1] "a" [()] [LT]
insertion = foldr L.insertBy compare
concatenated = mconcat [Just "a", Nothing, pure [chr 0x41]]
filled n = foldr cinsert cempty [1 .. n]
ambiguousSize = csize cempty
showEmpty = show []
shownSum = show (L 1 :: Int :+: Bool)
main = 'a'
