{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Existentials where

import Data.Kind
data Showable = forall a. Show a => Showable a
data Stream a = forall s. Stream (s -> Step s a) s
data Step s a = Done | Skip s | Yield a s
data Counter = forall s. Counter { state :: s, step :: s -> s, display :: s -> String }
data Some (f :: Type -> Type) where Some :: f a -> Some f
data Set a where MkSet :: Ord a => [a] -> Set a
instance Show Showable where showsPrec d (Showable a) = showParen (d > 10) $ showString "S " . showsPrec 11 a
things = [Showable 1, Showable "x", Showable (Just ())]
badThing = Showable id
mapS f (Stream next s0) = Stream next' s0
  where next' s = case next s of
          Done -> Done
          Skip s' -> Skip s'
          Yield a s' -> Yield (f a) s'
unstream (Stream next s0) = go s0
  where go s = case next s of { Done -> []; Skip t -> go t; Yield a t -> a : go t }
inc (Counter s f d) = Counter (f s) f d
render Counter{state = s, display = d} = d s
peek c = state c
mix (Counter s _ _) (Counter _ _ d) = d s
member x (MkSet xs) = x `elem` xs
someLength (Some xs) = length xs
withShowable :: Showable -> (forall a. Show a => a -> r) -> r
withShowable (Showable a) k = k a
viaCps = map (`withShowable` show) things
viaFlip = map (flip withShowable show) things
