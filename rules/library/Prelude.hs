-- The Prelude of GHC 9.6, as signatures. It also defines what the other modules share with it.
module Prelude
  ( Bool (..), Ordering (..), Maybe (..), Either (..), Char, Int, Integer, Word, Float, Double, IO, String,
    Rational, ShowS, ReadS, FilePath, IOError, Eq (..), Ord (..), Enum (..), Bounded (..), Show (..), Read (..),
    Num (..), Real (..), Integral (..), Fractional (..), Floating (..), RealFrac (..), RealFloat (..),
    Semigroup (..), Monoid (..), Functor (..), Applicative (..), Monad (..), MonadFail (..), Foldable (..),
    Traversable (..), id, const, (.), flip, ($), ($!), seq, until, asTypeOf, error, errorWithoutStackTrace,
    undefined, (&&), (||), not, otherwise, maybe, either, fst, snd, curry, uncurry, subtract, even, odd, gcd,
    lcm, (^), (^^), fromIntegral, realToFrac, (<$>), (=<<), and, or, any, all, concat, concatMap, notElem,
    mapM_, sequence_, map, (++), filter, head, last, tail, init, reverse, cycle, (!!), scanl, scanr, scanl1,
    scanr1, iterate, repeat, replicate, take, drop, splitAt, takeWhile, dropWhile, span, break, lookup, zip,
    zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords, shows, showChar, showString,
    showParen, reads, readParen, read, lex, putChar, putStr, putStrLn, print, getChar, getLine, getContents,
    interact, readFile, writeFile, appendFile, readIO, readLn, ioError, userError
  ) where

import Data.Kind (Type)

infixr 9 .
infixl 9 !!
infixr 8 ^, ^^, **
infixl 7 *, /, `quot`, `rem`, `div`, `mod`
infixl 6 +, -
infixr 6 <>
infixr 5 :, ++
infix 4 ==, /=, <, <=, >=, >, `elem`, `notElem`
infixl 4 <$>, <$, <*>, *>, <*
infixr 3 &&
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!, `seq`

-- Built-in syntax

data (->) (a :: Type) (b :: Type)
data [] a = [] | a : [a] deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)
data () = () deriving (Eq, Ord, Show, Read, Enum, Bounded)
data (,) a b = (,) a b deriving (Eq, Ord, Show, Read, Bounded, Functor, Foldable, Traversable)
data (,,) a b c = (,,) a b c deriving (Eq, Ord, Show, Read, Bounded, Functor)
data (,,,) a b c d = (,,,) a b c d deriving (Eq, Ord, Show, Read, Bounded, Functor)
data (,,,,) a b c d e = (,,,,) a b c d e deriving (Eq, Ord, Show, Read, Bounded, Functor)
data (,,,,,) a b c d e f = (,,,,,) a b c d e f deriving (Eq, Ord, Show, Read, Bounded, Functor)
data (,,,,,,) a b c d e f g = (,,,,,,) a b c d e f g deriving (Eq, Ord, Show, Read, Bounded, Functor)

-- What sections and list comprehensions are reduced to. Neither is exported.
rightSection :: (a -> b -> c) -> b -> a -> c
bindList :: [a] -> (a -> [b]) -> [b]

-- Types

data Bool = False | True deriving (Eq, Ord, Show, Read, Enum, Bounded)
data Ordering = LT | EQ | GT deriving (Eq, Ord, Show, Read, Enum, Bounded)
data Maybe a = Nothing | Just a deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)
data Either a b = Left a | Right b deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

data Char deriving (Eq, Ord, Show, Read)
data Int deriving (Eq, Ord, Show, Read)
data Integer deriving (Eq, Ord, Show, Read)
data Word deriving (Eq, Ord, Show, Read)
data Float deriving (Eq, Ord, Show, Read)
data Double deriving (Eq, Ord, Show, Read)
data Ratio (a :: Type)
data IO (a :: Type)
data IOException deriving (Eq, Show)

type String = [Char]
type Rational = Ratio Integer
type ShowS = String -> String
type ReadS a = String -> [(a, String)]
type FilePath = String
type IOError = IOException

-- Functions, Booleans and tuples

id :: a -> a
const :: a -> b -> a
(.) :: (b -> c) -> (a -> b) -> a -> c
flip :: (a -> b -> c) -> b -> a -> c
($), ($!) :: (a -> b) -> a -> b
seq :: a -> b -> b
until :: (a -> Bool) -> (a -> a) -> a -> a
asTypeOf :: a -> a -> a
error, errorWithoutStackTrace :: [Char] -> a
undefined :: a
(&&), (||) :: Bool -> Bool -> Bool
not :: Bool -> Bool
otherwise :: Bool
maybe :: b -> (a -> b) -> Maybe a -> b
either :: (a -> c) -> (b -> c) -> Either a b -> c
fst :: (a, b) -> a
snd :: (a, b) -> b
curry :: ((a, b) -> c) -> a -> b -> c
uncurry :: (a -> b -> c) -> (a, b) -> c

-- Comparison and enumeration

class Eq a where
  (==), (/=) :: a -> a -> Bool

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]

class Bounded a where
  minBound, maxBound :: a

instance Enum Char
instance Bounded Char

-- Numbers

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  (**), logBase :: a -> a -> a

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits, exponent :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a

subtract :: Num a => a -> a -> a
even, odd :: Integral a => a -> Bool
gcd, lcm :: Integral a => a -> a -> a
(^) :: (Num a, Integral b) => a -> b -> a
(^^) :: (Fractional a, Integral b) => a -> b -> a
fromIntegral :: (Integral a, Num b) => a -> b
realToFrac :: (Real a, Fractional b) => a -> b

instance Enum Int
instance Bounded Int
instance Num Int
instance Real Int
instance Integral Int

instance Enum Word
instance Bounded Word
instance Num Word
instance Real Word
instance Integral Word

instance Enum Integer
instance Num Integer
instance Real Integer
instance Integral Integer

instance Enum Float
instance Num Float
instance Real Float
instance Fractional Float
instance Floating Float
instance RealFrac Float
instance RealFloat Float

instance Enum Double
instance Num Double
instance Real Double
instance Fractional Double
instance Floating Double
instance RealFrac Double
instance RealFloat Double

instance Eq a => Eq (Ratio a)
instance Show a => Show (Ratio a)
instance (Integral a, Read a) => Read (Ratio a)
instance Integral a => Ord (Ratio a)
instance Integral a => Enum (Ratio a)
instance Integral a => Num (Ratio a)
instance Integral a => Real (Ratio a)
instance Integral a => Fractional (Ratio a)
instance Integral a => RealFrac (Ratio a)

-- Semigroups and monoids

class Semigroup a where
  (<>) :: a -> a -> a

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a

instance Semigroup [a]
instance Semigroup Ordering
instance Semigroup (Either a b)
instance Semigroup a => Semigroup (Maybe a)
instance Semigroup a => Semigroup (IO a)
instance Semigroup b => Semigroup (a -> b)
instance Semigroup ()
instance (Semigroup a, Semigroup b) => Semigroup (a, b)
instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c)
instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d)
instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d, Semigroup e) => Semigroup (a, b, c, d, e)

instance Monoid [a]
instance Monoid Ordering
instance Semigroup a => Monoid (Maybe a)
instance Monoid a => Monoid (IO a)
instance Monoid b => Monoid (a -> b)
instance Monoid ()
instance (Monoid a, Monoid b) => Monoid (a, b)
instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c)
instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d)
instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e)

-- Functors and monads

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a

class Monad m => MonadFail m where
  fail :: String -> m a

(<$>) :: Functor f => (a -> b) -> f a -> f b
(=<<) :: Monad m => (a -> m b) -> m a -> m b

instance Applicative []
instance Monad []
instance MonadFail []
instance Applicative Maybe
instance Monad Maybe
instance MonadFail Maybe
instance Functor IO
instance Applicative IO
instance Monad IO
instance MonadFail IO
instance Applicative (Either e)
instance Monad (Either e)
instance Functor ((->) r)
instance Applicative ((->) r)
instance Monad ((->) r)
instance Monoid a => Applicative ((,) a)
instance Monoid a => Monad ((,) a)
instance (Monoid a, Monoid b) => Applicative ((,,) a b)
instance (Monoid a, Monoid b) => Monad ((,,) a b)
instance (Monoid a, Monoid b, Monoid c) => Applicative ((,,,) a b c)
instance (Monoid a, Monoid b, Monoid c) => Monad ((,,,) a b c)

-- Folds and traversals

class Foldable t where
  foldMap :: Monoid m => (a -> m) -> t a -> m
  foldr :: (a -> b -> b) -> b -> t a -> b
  foldl :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)

and, or :: Foldable t => t Bool -> Bool
any, all :: Foldable t => (a -> Bool) -> t a -> Bool
concat :: Foldable t => t [a] -> [a]
concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
notElem :: (Foldable t, Eq a) => a -> t a -> Bool
mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()

-- Lists

map :: (a -> b) -> [a] -> [b]
(++) :: [a] -> [a] -> [a]
filter :: (a -> Bool) -> [a] -> [a]
head, last :: [a] -> a
tail, init, reverse, cycle :: [a] -> [a]
(!!) :: [a] -> Int -> a
scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
iterate :: (a -> a) -> a -> [a]
repeat :: a -> [a]
replicate :: Int -> a -> [a]
take, drop :: Int -> [a] -> [a]
splitAt :: Int -> [a] -> ([a], [a])
takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
span, break :: (a -> Bool) -> [a] -> ([a], [a])
lookup :: Eq a => a -> [(a, b)] -> Maybe b
zip :: [a] -> [b] -> [(a, b)]
zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
unzip :: [(a, b)] -> ([a], [b])
unzip3 :: [(a, b, c)] -> ([a], [b], [c])
lines, words :: String -> [String]
unlines, unwords :: [String] -> String

-- Showing and reading

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]

shows :: Show a => a -> ShowS
showChar :: Char -> ShowS
showString :: String -> ShowS
showParen :: Bool -> ShowS -> ShowS
reads :: Read a => ReadS a
readParen :: Bool -> ReadS a -> ReadS a
read :: Read a => String -> a
lex :: ReadS String

-- Input and output

putChar :: Char -> IO ()
putStr, putStrLn :: String -> IO ()
print :: Show a => a -> IO ()
getChar :: IO Char
getLine, getContents :: IO String
interact :: (String -> String) -> IO ()
readFile :: FilePath -> IO String
writeFile, appendFile :: FilePath -> String -> IO ()
readIO :: Read a => String -> IO a
readLn :: Read a => IO a
ioError :: IOError -> IO a
userError :: String -> IOError
