{-# LANGUAGE ImpredicativeTypes, LambdaCase #-}
-- Polytypes inside everyday code.
module Impredicative where

import Control.Monad.ST
import Data.Function
import Data.IORef
import Data.Maybe

type Id = forall a. a -> a
type Shower = forall a. Show a => a -> String
data Box a = Box {content :: a}
data Tree a = Leaf | Node (Tree a) a (Tree a)

ids :: [Id]
ids = [id, \x -> x]
numbers :: [forall a. Num a => a]
numbers = [1, 2 + 3]
poly :: Id -> (Int, Bool)
poly f = (f 1, f True)
maybeId :: Maybe Id
maybeId = Just id
b1 = length ids
b2 = map poly ids
b3 = fmap poly maybeId
b4 = poly <$> ids
b5 = maybe (0, False) poly maybeId
b6 = [poly f | f <- ids]
b7 = do { f <- ids; return (poly f) }
b8 = ids >>= \f -> return (poly f)
b9 = map (\f -> poly f) ids
b10 = foldr (.) id ids
b11 = foldr (\f n -> f n) 'a' ids
b12 = zip ids "ab"
b13 = (ids, ids)
b14 = fst (ids, 1)
b15 = reverse ids ++ take 1 ids
b16 = ids !! 0 $ 'a'
b17 = (ids !! 0) 'a'
b18 = fromMaybe id maybeId
b19 = fromJust maybeId True
b20 = ids == ids
b21 = show ids
b22 = 1 : numbers
b23 = head numbers + (1 :: Int)
b24 = sum numbers
b25 = Box ids
b26 = content (Box ids)
b27 = Box {content = ids}
b28 = ids & map poly
b29 = (id :) ids
b30 = (: ids) id
b31 = (++ ids) []
b32 = map poly . reverse $ ids
b33 = (length . tail) ids
b34 = let xs = ids in map poly xs
b35 = let (f : _) = ids in poly f
b36 = case maybeId of { Just f -> (f 1, f 'a'); Nothing -> (0, 'b') }
b37 = (\xs -> length xs) ids
b38 = concat [ids, ids]
b39 = concat (ids : [])
b40 = Just ids >>= listToMaybe
b41 = null ids || isJust maybeId
b42 = catMaybes (maybeId : [])
b43 = filter (\f -> f True) ids
b44 = mapM_ (print . poly) ids
b45 = replicate 3 ids
b46 = id @_ ids
b47 = length @[] @Id []
b48 = Node Leaf ids Leaf
b49 = either poly poly (Left id)
b50 = uncurry (:) (id, ids)
b51 = mempty <> ids
b52 = if null ids then [] else ids
b53 = case ids of { [] -> ids; _ : r -> r }
b54 = lookup 1 (zip [1 ..] ids)
b55 = const ids ()
b56 = ids `seq` ()
b57 = map ($ 1) ids
b58 x = x : ids
b59 = [] ++ ids
b60 = Just (id :: Id)
c1 :: Maybe Id
c1 = Just $ id
c2 :: Maybe Id
c2 = return id
c3 :: Maybe Id
c3 = do { Just (); return id }
c4 :: Maybe Id
c4 = do { return id }
c5 :: Maybe Id
c5 = Just () >> return id
c6 :: (Id, Int)
c6 = (id, 1)
c7 :: [(String, Id)]
c7 = [("a", id), ("b", \x -> x)]
c8 :: [Id]
c8 = [id | _ <- "ab"]
c9 :: [Id] -> [Id]
c9 = reverse . tail
c10 :: [Id] -> Int
c10 = \case { [] -> 0; f : _ -> f 1 }
c11 :: Either String Id
c11 = if True then Right id else Left ""
c12 :: [Shower]
c12 = [show, const "", \x -> show [x]]
c13 :: Maybe (forall a. Num a => a)
c13 = Just 1
c14 :: Maybe (forall a. Num a => a)
c14 = Just (1 + 2)
c15 :: IO (IORef Id)
c15 = newIORef id
c16 :: IORef Id -> IO (Int, Bool)
c16 r = do { f <- readIORef r; return (poly f) }
c17 :: IORef Id -> IO (Int, Bool)
c17 r = fmap poly (readIORef r)
c18 :: IORef Id -> IO ()
c18 r = writeIORef r id
c19 :: Tree Id -> [Id]
c19 Leaf = []
c19 (Node l f r) = c19 l ++ [f] ++ c19 r
c20 :: Box Id
c20 = Box {content = id}
c21 :: Box Id -> Box Id
c21 b = b {content = id}
c22 :: [Id]
c22 = let xs = [id] in xs
c23 :: [Id]
c23 = map (\f -> f) ids
c24 :: [Id]
c24 = map id ids
c25 :: [Int -> Int]
c25 = map (\f -> f) ids
c26 :: (Id, Id) -> (Int, Bool)
c26 (f, g) = (f 1, g True)
c27 :: (Id, Int) -> (Int, Bool)
c27 p = poly (fst p)
c28 :: [forall s. ST s Int] -> Int
c28 = sum . map runST
c29 :: Maybe [Id]
c29 = Just [id]
c30 :: [Id]
c30 = ids where ids = []
c31 :: Show Id => Int
c31 = 1
c32 :: Int -> (Id, Int)
c32 = (id,)
c33 :: [forall a b. a -> b -> a] -> [forall b a. a -> b -> a]
c33 xs = xs
c34 :: Maybe Id
c34 = do { let { n = 1 }; Just id }
c35 :: [Id] -> (Int, Bool)
c35 xs = poly f where f = head xs
c36 :: Maybe Id -> Maybe Id
c36 m | Just f <- m, f True = Just f
      | otherwise = Nothing
c37 :: IO [Id]
c37 = do { putStrLn ""; return ids }
c38 :: IO ()
c38 = do { return ids; return () }
c39 :: Box Id -> (Int, Bool)
c39 Box {content = f} = poly f
c40 :: [Id]
c40 = undefined
