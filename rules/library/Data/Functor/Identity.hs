module Data.Functor.Identity where

newtype Identity a = Identity { runIdentity :: a }
  deriving (Eq, Ord, Show, Read, Enum, Bounded, Semigroup, Monoid, Functor, Foldable, Traversable,
            Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat)

instance Applicative Identity
instance Monad Identity
