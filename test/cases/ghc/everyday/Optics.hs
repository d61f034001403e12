{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Optics where

import Data.Functor.Identity
import Data.Functor.Const
import Data.Function ((&), on)
type Lens s t a b = forall f. Functor f => (a -> f b) -> s -> f t
type Lens' s a = Lens s s a a
type Traversal' s a = forall f. Applicative f => (a -> f a) -> s -> f s
data Person = Person { _name :: String, _age :: !Int } deriving (Show, Eq, Ord)
lens :: (s -> a) -> (s -> b -> t) -> Lens s t a b
lens g s f x = s x <$> f (g x)
age :: Lens' Person Int
age = lens _age (\p a -> p { _age = a })
name f p = fmap (\n -> p { _name = n }) (f (_name p))
_1 :: Lens (a, c) (b, c) a b
_1 f (a, c) = (\b -> (b, c)) <$> f a
both :: Traversal' (a, a) a
both f (a, b) = (,) <$> f a <*> f b
view l = getConst . l Const
over l f = runIdentity . l (Identity . f)
infixr 4 .~
l .~ b = over l (const b)
toListOf l = getConst . l (\a -> Const [a])
older p = p & age .~ 3 & name .~ "x"
ages = toListOf (traverse . _1 . age)
viewBoth = view both (1 :: Int, 2)
bump l s = over l (+ view l s) s
bumpOk :: Num a => Lens' s a -> s -> s
bumpOk l s = over l (+ view l s) s
notLens = bumpOk both
fields :: [Lens' (Int, Person) Int]
fields = [_1, lens snd (\(a, _) b -> (a, b)) . age]
readAll s = map (\(l :: Lens' (Int, Person) Int) -> view l s) fields
readAllBare s = map (\l -> view l s) fields
readComp s = [view l s | l <- fields]
byAge = compare `on` view age
