{-# LANGUAGE RankNTypes, RecordWildCards, NamedFieldPuns, LambdaCase #-}
module Records where

data Config a = Config { verbose :: Bool, level :: Int, payload :: a, logger :: forall s. Show s => s -> IO () }
data Shape = Circle { radius :: Double } | Rect { width, height :: Double } deriving (Show, Read, Eq)
data Colour = Red | Green | Blue deriving (Show, Eq, Ord, Enum, Bounded)
defaults = Config { verbose = False, level = 0, payload = (), logger = print }
retype c = c { payload = "text" }
quiet c = c { logger = \_ -> return () }
badLogger c = c { logger = putStrLn }
run Config{..} = logger level >> logger verbose
punned Config{level, verbose} = if verbose then level else -level
area = \case
  Circle{radius = r} -> pi * r ^ 2
  Rect w h -> w * h
colours = [minBound .. maxBound] :: [Colour]
next c | c == maxBound = minBound | otherwise = succ c
restricted = show
plus = (+)
usePlus = plus 1 (2 :: Int)
poly :: (forall a. a -> a) -> (Int, Bool)
poly f = (f 1, f True)
viaDollar = poly $ id
idDollar = id $ poly
dollarLam = poly $ \x -> x
viaDot = poly . id
listed = [poly]
parsed s = area (read s)
