module Plain where

import Control.Monad (foldM, guard, mplus, msum, unless, forever)
import Data.Maybe (mapMaybe)
type Name = String
data Term = Var Name | App Term Term | Lam Name Term | Term :+: Term deriving (Eq, Show)
data Value = N Integer | F (Value -> Either String Value)
eval env (Var x) = maybe (Left $ "unbound " <> x) Right $ lookup x env
eval env (Lam x b) = pure . F $ \v -> eval ((x, v) : env) b
eval env (App f a) = eval env f >>= \v -> case v of
  F g -> g =<< eval env a
  _ -> Left "not a function"
failing env t = do { N n <- eval env t; return n } :: Either String Integer
queens n = foldM place [] [1 .. n]
  where place qs _ = do
          q <- [1 .. n]
          guard $ and [q /= c && abs (q - c) /= d | (d, c) <- zip [1 ..] qs]
          return (q : qs)
limit = 1_000
half = limit `div` 2
(low, high) = (0, 2.5e3)
sorter = maximum
pairUp x = let tag y = (x, y) in (tag 'a', tag True)
numbers = let n = 1 in (n + length "", n / 2.0)
selfApply f = f f
repl = forever $ getLine >>= \l -> unless (null l) (print (read l + 1))
firstJust = msum [Nothing, Just 'a'] `mplus` Nothing
collatz n
  | n == 1 = []
  | even n, let m = n `div` 2 = m : collatz m
  | otherwise = collatz (3 * n + 1)
