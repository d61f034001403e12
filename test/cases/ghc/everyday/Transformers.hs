{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Transformers where

import Data.Functor.Identity
import Data.Kind (Type)
import Control.Monad (ap, liftM, when, unless, forM_, (>=>))
newtype StateT s m a = StateT { runStateT :: s -> m (a, s) }
newtype MaybeT m a = MaybeT { runMaybeT :: m (Maybe a) }
type State s = StateT s Identity
instance Monad m => Functor (StateT s m) where fmap = liftM
instance Monad m => Applicative (StateT s m) where { pure a = StateT (\s -> return (a, s)); (<*>) = ap }
instance Monad m => Monad (StateT s m) where
  m >>= k = StateT $ runStateT m >=> \ ~(a, s) -> runStateT (k a) s
instance Functor m => Functor (MaybeT m) where
  fmap f = MaybeT . fmap (fmap f) . runMaybeT
class MonadTrans (t :: (Type -> Type) -> Type -> Type) where
  lift :: Monad m => m a -> t m a
instance MonadTrans (StateT s) where
  lift m = StateT $ \s -> (, s) <$> m
class Monad m => MonadState m where
  type St m :: Type
  get :: m (St m)
  put :: St m -> m ()
instance Monad m => MonadState (StateT s m) where
  type St (StateT s m) = s
  get = StateT $ \s -> pure (s, s)
  put s = StateT $ const (pure ((), s))
modify f = get >>= put . f
tick = do { n <- get; put (n + 1); return n }
evalState m = fst . runIdentity . runStateT m
count xs = evalState (forM_ xs (\_ -> modify succ) >> get) (0 :: Int)
loud :: StateT Int IO ()
loud = do
  n <- tick
  when (n > 3) $ lift $ print n
unlifted :: StateT Int IO ()
unlifted = tick >>= print
hoist :: (forall x. m x -> n x) -> StateT s m a -> StateT s n a
hoist nat (StateT f) = StateT (nat . f)
generalise = hoist (return . runIdentity)
hoistBad :: (m a -> n a) -> StateT s m a -> StateT s n a
hoistBad nat (StateT f) = StateT (nat . f)
reset = put False
