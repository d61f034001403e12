{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Dictionaries where

import Data.Functor.Identity
import Data.Functor.Const
import Data.Proxy
data MonadD m = MonadD { ret :: forall a. a -> m a, bind :: forall a b. m a -> (a -> m b) -> m b }
newtype Compose f g a = Compose { getCompose :: f (g a) }
newtype Tagged t a = Tagged a
data User f = User { login :: f String, uid :: f Int }
instance (Functor f, Functor g) => Functor (Compose f g) where fmap f = Compose . (fmap . fmap) f . getCompose
class Named a where nameOf :: proxy a -> String
instance Named Maybe where nameOf _ = "Maybe"
instance Named Int where nameOf _ = "Int"
class Category c where { idC :: c a a; (>>>) :: c a b -> c b d -> c a d }
instance Category (->) where { idC = id; (>>>) = flip (.) }
listD = MonadD (: []) (flip concatMap)
wrongD = MonadD Just (flip concatMap)
joinD d m = bind d m id
seqD d@MonadD{ret = r} (m : ms) = bind d m $ \x -> bind d (seqD d ms) $ \xs -> r (x : xs)
mapUser :: (forall a. f a -> g a) -> User f -> User g
mapUser n (User a b) = User (n a) (n b)
optional = mapUser (Just . runIdentity)
labels = mapUser (Const . length) (User ["a"] [1])
shownUser = mapUser (Const . show . runIdentity)
names = nameOf (Proxy @Maybe) ++ nameOf [1 :: Int]
noName = nameOf Proxy
retag (Tagged a) = Tagged a
pipeline = (+ 1) >>> show >>> length
