{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Subsumption where

f1 :: forall a b. a -> b -> b
f1 _ y = y
f2 :: forall a. a -> forall b. b -> b
f2 _ y = y
f3 :: Int -> forall a. Show a => a -> String
f3 _ = show
g1 :: (forall a b. a -> b -> b) -> Int
g1 _ = 1
g2 :: (forall a. a -> forall b. b -> b) -> Int
g2 _ = 2
ids :: [forall a. a -> a]
ids = [id, \x -> x]
same = g1 f1 + g2 f2
deep = g1 f2
deepEta = g1 (\x -> f2 x)
shallow = g2 f1
mapped = map (f3 1) "abc"
flippedF = flip f3 'a' 1
sectioned = (`f3` True)
consed = (id :) ids
consedRight = (: ids) id
appended = ids ++ reverse ids
tupled :: (forall a. a -> a, Int)
tupled = (id, 1)
untupled = fst tupled 'a'
patterned = let (f, n) = tupled in (f n, f True)
cased = case ids of { f : _ -> (f 'a', f True); [] -> undefined }
conditional b = if b then ids else []
conditionalNil b = if b then [] else ids
maybeId :: Maybe (forall a. a -> a)
maybeId = pure id
bound = maybeId >>= \f -> Just (f 'a', f ())
withMaybe = maybe 'a' (\f -> f 'b') maybeId
zipped = zip ids "ab"
lengthOf = length ids + length (id : ids)
shows' :: [forall a. Show a => a -> String]
shows' = [show, const "x"]
useShows = head shows' True
