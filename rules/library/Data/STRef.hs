module Data.STRef where

import Control.Monad.ST (ST)
import Data.Kind (Type)

data STRef (s :: Type) (a :: Type) deriving (Eq)

newSTRef :: a -> ST s (STRef s a)
readSTRef :: STRef s a -> ST s a
writeSTRef :: STRef s a -> a -> ST s ()
modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
