{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Continuations where

import Control.Monad
newtype Cont r a = Cont { runCont :: (a -> r) -> r }
newtype Codensity m a = Codensity { runCodensity :: forall b. (a -> m b) -> m b }
newtype Fix f = In { out :: f (Fix f) }
data Free f a = Pure a | Free (f (Free f a))
data ExprF r = Lit Int | Add r r deriving Functor
type f ~> g = forall x. f x -> g x
instance Functor (Cont r) where fmap f (Cont c) = Cont (c . (. f))
instance Applicative (Cont r) where { pure = Cont . flip ($); (<*>) = ap }
instance Monad (Cont r) where Cont c >>= f = Cont $ \k -> c $ \a -> runCont (f a) k
instance Functor (Codensity m) where fmap f (Codensity m) = Codensity $ \k -> m (k . f)
callCC f = Cont $ \k -> runCont (f (\a -> Cont (const (k a)))) k
callCC' :: ((forall b. a -> Cont r b) -> Cont r a) -> Cont r a
callCC' f = Cont $ \k -> runCont (f (\a -> Cont (const (k a)))) k
escape n = callCC $ \k -> do { when (n < 0) (k "neg"); s <- k "b"; return (s ++ "") }
escape' n = callCC' $ \k -> do { when (n < 0) (k "neg"); s <- k "b"; return (s ++ "") }
lower m = runCodensity m return
lowerFree = flip runCodensity return
raise m = Codensity (m >>=)
raiseFree = Codensity . (>>=)
cata alg = alg . fmap (cata alg) . out
evalF = cata $ \e -> case e of { Lit n -> n; Add a b -> a + b }
foldFree :: Monad m => (f ~> m) -> Free f a -> m a
foldFree _ (Pure a) = return a
foldFree n (Free x) = n x >>= foldFree n
foldBare n (Pure a) = return a
foldBare n (Free x) = n x >>= foldBare n
toMaybe = foldFree (\xs -> if null xs then Nothing else Just (head xs))
reversing = foldFree (filter (== undefined))
