-- Literals, defaulting and the monomorphism restriction.
module Numbers where

import Data.List (genericLength, sortBy)

limit = 10
withinLimit :: Int -> Bool
withinLimit n = n < limit
ratio = 3 / 4
scale x = x * ratio
shared = 7
asInt :: Int
asInt = shared
asDouble :: Double
asDouble = shared
plus = (+)
usesPlus = plus 1 2
render = show
renderLambda = \x -> show x
renderFunction x = show x
compared = (==)
usesCompared = compared 'a' 'b'
emptyOne = mempty
folded = foldr (+) 0
usedFolded = folded [1, 2, 3]
neverFolded = foldr (+) 0
partly = (3, [])
partlyUsed = ('a' : snd partly, True : snd partly)
notANumber = 3
negated = not notANumber
mean xs = sum xs / length xs
meanConverted xs = sum xs / fromIntegral (length xs)
meanGeneric xs = sum xs / genericLength xs
meanInt :: [Int] -> Int
meanInt xs = sum xs / length xs
shown = show (2 ^ 10)
roundTrip s = show (read s)
roundTripNumber s = show (read s + 1)
bothWays = show (5 `div` 2 / 3)
bothWaysOpen x = x `div` 2 / 3
boolPlus = True + 1
listPlus xs = xs + [1]
applied x = 1 x
appliedClosed = 1 2
factorial 0 = 1
factorial n = n * factorial (n - 1)
isZero :: Num a => a -> Bool
isZero 0 = True
isZero _ = False
isHalf :: (Eq a, Fractional a) => a -> Bool
isHalf 0.5 = True
isHalf (-1) = True
isHalf _ = False
halfInt :: Int -> Bool
halfInt 0.5 = True
localTwice = let n = 1 in (n :: Int, n :: Double)
localFunction = let n () = 1 in (n () :: Int, n () :: Double)
localLambda = let twice = \x -> x + x in (twice (1 :: Int), twice (1.5 :: Double))
localIdentity = let same = \x -> x in (same 'a', same True)
localUnused x = let s = show in x
localUnusedNumber x = let s = 4 in x
(low, high) = (1, 100)
inRange' :: Word -> Bool
inRange' w = low <= w
(quotient, remainder) = 17 `divMod` 5
squares = [x * x | x <- [1 .. 10], even x]
steps = [0.1, 0.2 .. 1]
truncated = truncate 3.7 + length "abc"
class Sized a where
  size :: a -> Int
instance Sized Integer where
  size _ = 1
sizeOfLiteral = size 3
sizeOfSigned = size (3 :: Integer)
showEmpty = show []
showNested = show [[1], []]
showPair = show (1, 2.5)
showLeft = show (Left 1)
lengthOfPure = length (pure 1)
maxOfBounds = show (maxBound + 1)
descending = sortBy (flip compare)
usesDescending = descending "abc"
ones = 1 : twos
twos = 2 : ones
offset = 5
instance Sized Bool where
  size _ = offset
action = return ()
runAction :: IO ()
runAction = action >> print 1
guarded
  | limit > 3 = 1
  | otherwise = 2.5
power :: Double -> Double
power x = x ^ 2 + x ** 2 + x ^^ (-1)
badPower :: Int -> Int
badPower x = x ^ 0.5
tooGeneral :: a -> a
tooGeneral x = x + 1
anyNumber :: Num a => a
anyNumber = 2.5
viaShared :: Num a => a -> a
viaShared x = x + step
step = 1
