{-# LANGUAGE ExplicitNamespaces #-}
module Imports (Imports.map, Maybe (..), type (+++), L.sort, module Data.Char) where

import Prelude hiding (map, Left, Word, (.))
import qualified Prelude as P
import Data.List qualified as L
import Data.List (nub, (\\),)
import Data.Char
import Data.Maybe ()
import Data.Functor.Identity (Identity (Identity, runIdentity))

type a +++ b = Either a b
data Word = Left

map f = P.map f P.. L.sort
rest xs = nub xs \\ (xs `L.union` [toUpper 'a'])
wrapped = (runIdentity (Identity P.Nothing), Left, (P.+ 1) (2 :: P.Int))
