{-# LANGUAGE AllowAmbiguousTypes #-}
-- Classes, instances and monads.
module Classes where

import Control.Applicative
import Control.Monad
import Data.Char
import Data.Maybe

newtype Parser a = Parser {parse :: String -> [(a, String)]}
newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}
newtype Fix f = Fix (f (Fix f))
data Free f a = Pure a | Free (f (Free f a))
newtype Compose f g a = Compose (f (g a))
data Colour = Red | Green deriving (Eq, Ord, Show, Enum, Bounded)
data Opaque = Opaque

class Named a where
  name :: String
instance Named Int where
  name = "Int"
instance Named a => Named [a] where
  name = "[" ++ name @a ++ "]"
instance Named a => Named (Maybe a) where
  name = "Maybe " ++ name
class Convert a b where
  convert :: a -> b
instance Convert Int Double where
  convert = fromIntegral
instance Convert a b => Convert [a] [b] where
  convert = map convert
class Pretty a where
  pretty :: a -> String
  prettyList :: [a] -> String
  prettyList = concatMap pretty
instance Pretty a => Pretty [a] where
  pretty = prettyList
instance {-# OVERLAPPING #-} Pretty [Char] where
  pretty = id
instance Pretty Bool where
  pretty = show
instance Pretty (Maybe a) where
  pretty _ = ""
instance Pretty (Maybe Int) where
  pretty _ = "number"
class Fallback a where
  fallback :: a -> Int
instance {-# OVERLAPPABLE #-} Fallback a where
  fallback _ = 0
instance Fallback Bool where
  fallback _ = 1
class Monad m => MonadState s m where
  get :: m s
  put :: s -> m ()
instance Monad m => MonadState s (StateT s m) where
  get = StateT $ \s -> return (s, s)
  put s = StateT $ \_ -> return ((), s)
instance Functor Parser where
  fmap = liftM
instance Applicative Parser where
  pure x = Parser (\s -> [(x, s)])
  (<*>) = ap
instance Monad Parser where
  p >>= f = Parser $ \s -> concat [parse (f a) r | (a, r) <- parse p s]
instance Alternative Parser where
  empty = Parser (const [])
  p <|> q = Parser $ \s -> case parse p s of { [] -> parse q s; r -> r }
instance Functor m => Functor (StateT s m) where
  fmap f m = StateT $ fmap (\(a, s) -> (f a, s)) . runStateT m
instance Monad m => Applicative (StateT s m) where
  pure a = StateT $ \s -> pure (a, s)
  (<*>) = ap
instance Monad m => Monad (StateT s m) where
  m >>= k = StateT $ \s -> do
    (a, t) <- runStateT m s
    runStateT (k a) t
instance Functor f => Functor (Free f) where
  fmap f (Pure a) = Pure (f a)
  fmap f (Free m) = Free (fmap (fmap f) m)
instance Functor f => Functor (Compose f g) where
  fmap f (Compose x) = Compose (fmap (fmap f) x)
instance Ord Opaque where
  compare _ _ = EQ
nameOfInt = name @Int
nameOfNothing = name
nameScoped :: forall a. Named a => String
nameScoped = name @[a]
nameUnscoped :: Named a => String
nameUnscoped = name
nameInferred () = name
converted :: Double
converted = convert (1 :: Int)
convertedLiteral :: Double
convertedLiteral = convert 1
convertTwice x = convert (convert x)
convertOpen x = convert [x]
prettyString = pretty "abc"
prettyBools = pretty [True]
prettyAny :: Pretty a => [a] -> String
prettyAny = pretty
prettyGiven :: Pretty [a] => [a] -> String
prettyGiven = pretty
prettyInferred x = pretty [x]
prettyMaybeBool = pretty (Just True)
prettyMaybeInt = pretty (Just (1 :: Int))
fallbacks = fallback True + fallback 'a'
fallbackAny :: a -> Int
fallbackAny = fallback
tick :: StateT Int IO ()
tick = do { n <- get; put (n + 1 :: Int) }
tickLoose :: StateT Int IO ()
tickLoose = do { n <- get; put n }
tickGiven :: MonadState Int m => m ()
tickGiven = get >>= \n -> put (n + 1)
item = Parser $ \s -> case s of { [] -> []; c : r -> [(c, r)] }
satisfy p = do { c <- item; if p c then return c else empty }
number = read <$> some (satisfy isDigit) :: Parser Int
numberLoose = read <$> some (satisfy isDigit)
failable = do { 'a' <- item; return () }
failableMaybe m = do { Just x <- m; return x }
failableMonad :: Monad m => m [a] -> m a
failableMonad m = do { (x : _) <- m; return x }
lazyPattern :: Monad m => m [a] -> m a
lazyPattern m = do { ~(x : _) <- m; return x }
onlyFunctor :: Functor f => f Int -> f Int
onlyFunctor m = do { x <- m; return x }
noMonad = do 'a'
cata f (Fix x) = f (fmap (cata f) x)
everything = [minBound .. maxBound] :: [Colour]
everythingLoose () = length [minBound .. maxBound]
showOpaque = show Opaque
showFunction = show not
sequenced xs = traverse print xs >> sequence_ [pure (), putStrLn ""]
pointFree = (.) . (.)
functionMonad = do { a <- length; b <- head; return (a, b :: Char) }
tupleFunctor = fmap (+ 1) ("a", 2)
lengthOfPair = length (1, 2)
mixedMonads = do { x <- getLine; y <- Just x; return y }
forgotBind = do { let { x = getLine }; putStrLn x }
whenWrong b = when b (return 1)
zipped = mapMaybe (\(i, c) -> guard (isUpper c) >> Just i) . zip [0 ..]
unknownName x = undefinedName x
