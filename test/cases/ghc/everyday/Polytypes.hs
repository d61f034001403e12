{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Polytypes where

import Control.Monad.ST
import Data.Function
import Data.Maybe
import Data.List (foldl')
import Data.Proxy
type Id = forall a. a -> a
newtype Wrap = Wrap { unwrap :: Id }
data Rose a = Rose { label :: a, kids :: [Rose a] }
class Sized a where size :: a -> Int
instance Sized [a] where size = length
type family F a
ids :: [Id]
ids = replicate 2 id
poly :: Id -> (Int, Bool)
poly f = (f 1, f True)
auto :: Id -> Id
auto x = x x
wrapped = map Wrap ids
unwrapped = map unwrap wrapped
unwrappedSig :: [Id]
unwrappedSig = map unwrap wrapped
rose :: Rose Id
rose = Rose { label = id, kids = [] }
rosePositional :: Rose Id
rosePositional = Rose id [rose]
relabel = rose { kids = [] }
useLabel = poly (label rose)
piped = id & poly
piped2 = ids & map poly & length
fmapped = poly <$> ids
applied = Just poly <*> Just id
applied2 = pure poly <*> listToMaybe ids
sized = size ids
compared = ids == ids
folded = foldr (.) id ids
folded2 :: Id
folded2 = foldl' (\a (f :: Id) -> f . a) id ids
guarded n | n > 0 = ids
          | otherwise = tail ids
clauses True = poly
clauses False = poly
lambdas = [poly, \f -> (f 1, f True)]
consLambda = poly : [\f -> (f 1, f True)]
inDo = do { f <- ids; return (f 'a') }
inDoSig = do { (f :: Id) <- ids; return (poly f) }
returned :: IO Id
returned = do { putStrLn "x"; return id }
returned2 :: IO Id
returned2 = return $ \x -> x
letBound = let fs = ids in map poly fs
whereBound = poly f where f x = x
eitherPoly :: Either Id Int -> Int
eitherPoly = either (fst . poly) id
curried = uncurry (const . poly) ((id, 'a') :: (Id, Char))
flipped = flip map ids poly
autos = map auto ids
autoTwice = auto . auto
fixed = fix auto
undefineds = poly undefined
seqs = ids `seq` poly $! id
proxy = Proxy :: Proxy Id
family :: F Id -> Int
family _ = 1
(front, back) = splitAt 1 ids
fromMaybes = poly (fromMaybe id (listToMaybe ids))
stPair = runST (return (1, ids))
nothing :: Maybe Id
nothing = if null ids then Nothing else Just (head ids)
annotatedResult = (\x -> x) :: Id -> Id
etaPoly f = poly f
