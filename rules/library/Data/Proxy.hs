module Data.Proxy where

data Proxy t = Proxy deriving (Eq, Ord, Show, Read, Enum, Bounded, Functor, Foldable, Traversable)

asProxyTypeOf :: a -> proxy a -> a

instance Semigroup (Proxy t)
instance Monoid (Proxy t)
instance Applicative Proxy
instance Monad Proxy
