{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Graphs where

class Graph g where
  type Vertex g
  data Edge g
  ends :: Edge g -> (Vertex g, Vertex g)
  edges :: g -> [Edge g]
newtype Adj = Adj [(Int, Int)]
instance Graph Adj where
  type Vertex Adj = Int
  data Edge Adj = Edge Int Int
  ends (Edge a b) = (a, b)
  edges (Adj es) = map (uncurry Edge) es
sources g = map (fst . ends) (edges g)
loops g = [e | e <- edges g, uncurry (==) (ends e)]
class Key k where
  data Table k :: * -> *
  blank :: Table k v
  find :: k -> Table k v -> Maybe v
instance Key () where
  newtype Table () v = Single (Maybe v)
  blank = Single Nothing
  find () (Single m) = m
instance (Key a, Key b) => Key (a, b) where
  data Table (a, b) v = Pairs { inner :: Table a (Table b v) }
  blank = Pairs blank
  find (a, b) t = find a (inner t) >>= find b
data family List a
data instance List Char = Cons Char (List Char) | Nil
newtype instance List () = Count Int
data instance List [_] = Nested
size Nil = 0
size (Cons _ t) = 1 + size t
mixed Nil = 0
mixed (Count n) = n
refined :: List a -> Int
refined (Count n) = n
unpair (Pairs t) = t
found = find ((), ()) blank
wrongKey = find () (Pairs blank)
cleared t = t { inner = blank }
injective :: (List a ~ List b) => a -> b
injective x = x
isLoop e = uncurry (==) (ends e)
viaBoth :: (Graph g, Applicative f) => Edge g -> f (Vertex g)
viaBoth = undefined
isOne e = maybe False (== 1) (id (viaBoth e))
both :: Applicative f => f a -> f (a, a)
both = undefined
doubled e = both (viaBoth e)
target :: Edge g -> Vertex g
target = undefined
boxed e = Just (target e)
shownEnd e = show $ fst $ ends e
fixedEnd (e :: Edge g) = fst (known e) where known = ends @g
