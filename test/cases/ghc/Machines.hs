{-# LANGUAGE GADTs, TypeFamilies, NoMonomorphismRestriction #-}
-- Typed stacks, formats and associated types.
module Machines where

import Data.Kind

data HList ts where
  HNil :: HList ()
  HCons :: t -> HList ts -> HList (t, ts)
data Index ts t where
  Here :: Index (t, ts) t
  There :: Index ts t -> Index (u, ts) t
data Term ts t where
  Var :: Index ts t -> Term ts t
  Lam :: Term (a, ts) b -> Term ts (a -> b)
  App :: Term ts (a -> b) -> Term ts a -> Term ts b
  Lit :: Show t => t -> Term ts t
data Format r where
  Done :: Format String
  Text :: String -> Format r -> Format r
  Number :: Format r -> Format (Int -> r)
data Program f a where
  Return :: a -> Program f a
  Then :: f x -> (x -> Program f a) -> Program f a
data Console a where
  Say :: String -> Console ()
  Ask :: Console String
data Shape = forall s. Area s => Shape s

class Area s where
  area :: s -> Double
instance Area Shape where
  area (Shape s) = area s
class Graph g where
  type Vertex g :: Type
  vertices :: g -> [Vertex g]
  next :: g -> Vertex g -> [Vertex g]
instance Eq v => Graph [(v, v)] where
  type Vertex [(v, v)] = v
  vertices = map fst
  next es v = [b | (a, b) <- es, a == v]
instance Functor (Program f) where
  fmap f (Return a) = Return (f a)
  fmap f (Then op k) = Then op (fmap f . k)
fetch :: Index ts t -> HList ts -> t
fetch Here (HCons x _) = x
fetch (There i) (HCons _ xs) = fetch i xs
fetchWrong :: Index ts t -> HList ts -> t
fetchWrong (There _) (HCons x _) = x
run :: HList ts -> Term ts t -> t
run env (Var i) = fetch i env
run env (Lam b) = \x -> run (HCons x env) b
run env (App f a) = run env f (run env a)
run _ (Lit x) = x
runCurried :: HList ts -> Term ts t -> t
runCurried env (Lam b) x = run (HCons x env) b
size :: Term ts t -> Int
size (Lam b) = 1 + size b
size (App f a) = size f + size a
size _ = 1
sizeBare (Lam b) = 1 + sizeBare b
sizeBare _ = 1
constant = Lam (Lam (Var (There Here)))
omega = Lam (App (Var Here) (Var Here))
evaluated = run HNil (App (App constant (Lit 1)) (Lit 'a'))
openTerm = run HNil (Var Here)
showLit (Lit x) = show x
showLit _ = "?"
litFunction = Lit not
printf :: Format r -> r
printf f = go f ""
  where
    go :: Format r -> String -> r
    go Done s = s
    go (Text t r) s = go r (s ++ t)
    go (Number r) s = \n -> go r (s ++ show n)
printfBare :: Format r -> r
printfBare f = go f ""
  where
    go Done s = s
    go (Text t r) s = go r (s ++ t)
greeting = printf (Text "n = " (Number Done)) 3
greetingExtra = printf Done 3
console :: Console a -> IO a
console (Say s) = putStrLn s
console Ask = getLine
interpret :: Monad m => (forall x. f x -> m x) -> Program f a -> m a
interpret _ (Return a) = return a
interpret h (Then op k) = h op >>= interpret h . k
interpretBare h (Return a) = return a
interpretBare h (Then op k) = h op >>= interpretBare h . k
talk = interpret console (Then Ask (\s -> Then (Say s) Return))
silent = interpret (\op -> case op of { Say _ -> Just (); Ask -> Nothing })
pureRun :: [String] -> Program Console a -> a
pureRun _ (Return a) = a
pureRun ins (Then (Say _) k) = pureRun ins (k ())
pureRun ins (Then Ask k) = let (i : rest) = ins in pureRun rest (k i)
totalArea shapes = sum [area s | Shape s <- shapes]
largest (Shape a) (Shape b) = if area a > area b then a else b
degree g v = length (next g v)
edges g = [(v, w) | v <- vertices g, w <- next g v]
reachable g v = go [v] []
  where
    go [] seen = seen
    go (x : xs) seen | x `elem` seen = go xs seen
                     | otherwise = go (next g x ++ xs) (x : seen)
fromA = reachable [('a', 'b')] 'a'
fromTrue = reachable [('a', 'b')] True
loops :: Graph g => g -> Bool
loops g = or [v == w | (v, w) <- edges g]
sameVertices g h = vertices g == vertices h
anyVertex :: Graph g => Vertex g -> Bool
anyVertex _ = True
numbered g = sum (vertices g) + (1 :: Int)
