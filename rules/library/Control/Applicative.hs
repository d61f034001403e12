module Control.Applicative (module Control.Applicative, Applicative (..), Const (..), (<$>), (<$)) where

import Data.Functor.Const (Const (..))
import Data.Proxy (Proxy)

infixl 4 <**>
infixl 3 <|>

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
liftA :: Applicative f => (a -> b) -> f a -> f b
liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
optional :: Alternative f => f a -> f (Maybe a)
asum :: (Foldable t, Alternative f) => t (f a) -> f a

instance Alternative []
instance Alternative Maybe
instance Alternative IO
instance Alternative Proxy
