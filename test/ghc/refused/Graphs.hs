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
