module Control.Monad.ST where

import Data.Kind (Type)

data ST (s :: Type) (a :: Type)
data RealWorld

runST :: forall a. (forall s. ST s a) -> a
fixST :: (a -> ST s a) -> ST s a
stToIO :: ST RealWorld a -> IO a

instance Functor (ST s)
instance Applicative (ST s)
instance Monad (ST s)
instance Semigroup a => Semigroup (ST s a)
instance Monoid a => Monoid (ST s a)
instance Show (ST s a)
