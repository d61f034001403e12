{-# LANGUAGE TypeFamilies, NoMonoLocalBinds #-}
-- Bindings that reach the rules which everyday code does not.
module Rare where

type family F a
type instance F Int = Bool

f :: a -> F a
f = undefined
wildcardUnder :: forall m. Monad m => m Int
wildcardUnder = id @(m _) (return 1)
determinedLocally x = let g y = [f x, [y]] in (g 'a', g True)
determinedOnce x = let g y = [f x, [y]] in g 'a'
reducedUnder () = return (f (1 :: Int))
restrictedFamily = f 1
late :: Int -> forall a. a -> a
late _ x = x
lateUnknown = const 1 late
reducedNot (k :: forall a. a -> F a) = ()
