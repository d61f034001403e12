-- A small program with records, folds and input.
module Inventory where

import Control.Monad
import Data.Char (isSpace, toLower)
import Data.Function (on)
import Data.IORef
import Data.List
import Data.Maybe

data Item = Item {label :: String, count :: Int, price :: Double} deriving (Eq, Show)
data Command = Add Item | Remove String Int | Report deriving Show
newtype Total a = Total {total :: a} deriving (Eq, Ord, Show)
data Queue a = Queue [a] [a]

instance Num a => Semigroup (Total a) where
  Total a <> Total b = Total (a + b)
instance Num a => Monoid (Total a) where
  mempty = Total 0
instance Foldable Queue where
  foldr f z (Queue front back) = foldr f z (front ++ reverse back)
instance Show (Queue a) where
  show (Queue front _) = show front
instance Eq a => Eq (Queue a) where
  a == b = foldr (:) [] a == foldr (:) [] b
tax = 0.2
width = 30
value item = fromIntegral (count item) * price item
valueMixed item = count item * price item
gross item = value item * (1 + tax)
worth = total . foldMap (Total . value)
stockWorth = worth [Item "nail" 3 0.1]
pad s = s ++ replicate (width - length s) ' '
halfWidth = width / 2
restock n item = item {count = count item + n}
rename item = item {label = 'x'}
byLabel = sortBy (compare `on` label)
grouped = map (\g -> (label (head g), sum (map count g))) . groupBy ((==) `on` label) . byLabel
cheapest items = minimumBy (\a b -> compare (price a) (price b)) items
trim = dropWhileEnd isSpace . dropWhile isSpace
parseCommand line = case words (map toLower line) of
  ["add", l, n, p] -> Just (Add (Item l (read n) (read p)))
  ["remove", l, n] | [(k, "")] <- reads n -> Just (Remove l k)
  ["report"] -> Just Report
  _ -> Nothing
parseLoosely line = case words line of
  [] -> Nothing
  (w : _) -> Report
step items (Add item) = item : items
step items (Remove l n) = [if label i == l then restock (-n) i else i | i <- items]
step items Report = items
loop ref = do
  line <- getLine
  unless (null line) $ do
    forM_ (parseCommand line) $ \command -> modifyIORef ref (`step` command)
    readIORef ref >>= mapM_ (putStrLn . pad . label)
    loop ref
start = newIORef [] >>= loop
echo = do
  n <- readLn
  print n
echoNext = do
  n <- readLn
  print (n + 1)
push x (Queue f b) = Queue f (x : b)
pop (Queue [] []) = Nothing
pop (Queue [] b) = pop (Queue (reverse b) [])
pop (Queue (x : f) b) = Just (x, Queue f b)
popWrong (Queue (x : f) b) = Just (x, Queue x b)
drain = unfoldr pop
histogram :: Ord a => [a] -> [(a, Int)]
histogram = map (\g -> (head g, length g)) . group . sort
histogramEq :: Eq a => [a] -> [(a, Int)]
histogramEq = map (\g -> (head g, length g)) . group . sort
summary items = (describe count, describe price)
  where describe field = show (sum (map field items))
lookupAll keys table = mapM (`lookup` table) keys
firstJust = listToMaybe . catMaybes
percent part whole = round (100 * part / whole) `min` 100
showPercent = show (percent 1 3) ++ "%"
primes = sieve [2 ..] where sieve (p : xs) = p : sieve [x | x <- xs, x `mod` p /= 0]
nthPrime n = primes !! n + n
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)
golden = fibs !! 20 / fibs !! 19
selfApply f = f f
