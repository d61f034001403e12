{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Lists where

import Data.List
import qualified Data.Char as C
import Data.Maybe
import Data.Function
frequencies = map (\g -> (head g, length g)) . group . sort
commonest = fst . maximumBy (compare `on` snd) . frequencies
title = unwords . map (\(c:cs) -> C.toUpper c : map C.toLower cs) . words
primes = sieve [2 ..] where sieve (p:xs) = p : sieve [x | x <- xs, x `mod` p /= 0]
mean xs = sum xs / fromIntegral (length xs)
meanBad :: [Double] -> Double
meanBad xs = sum xs / length xs
meanGeneric xs = realToFrac (sum xs) / genericLength xs
digits = unfoldr (\n -> if n == 0 then Nothing else let (q, r) = n `quotRem` 10 in Just (r, q))
table = intercalate "\n" . map (concatMap show) . transpose
running = snd . mapAccumL (\a x -> (a + x, a)) 0
lookups ks env = catMaybes [lookup k env | k <- ks]
justSum = sum (Just 3) + length (Right 'x') + foldr (+) 0 (1, 2)
anagram a b = null (a \\ b) && sortOn C.ord a == sortBy (flip compare) b
factorial = fix $ \go n -> if n <= 1 then 1 else n * go (n - 1)
position x = fromJust . elemIndex x
stripped s = fromMaybe s $ stripPrefix "--" (dropWhileEnd C.isSpace s)
badNub = nub [id, not]
badZip = zipWith3 (+) [1 :: Int] [2] "a" :: [Int]
summary xs = foldMap (\x -> [x]) xs <> mempty
hex = map C.intToDigit . reverse . digits
distance (x, y) = round (sqrt (x ^ 2 + y ** 2))
triples n = [(a, b, c) | c <- [1 .. n], b <- [1 .. c], let a = c - b, even a]
allJust = sequenceA [Just 1, listToMaybe []]
pairsOf xs = either error id <$> zipWith (curry Right) xs (tails xs)
