module Data.Functor.Const where

newtype Const a b = Const { getConst :: a }
  deriving (Eq, Ord, Show, Read, Enum, Bounded, Semigroup, Monoid, Functor, Foldable, Traversable,
            Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat)

instance Monoid m => Applicative (Const m)
