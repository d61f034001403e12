-- The names of "A Quick Look at Impredicativity". In an expression on the command line, they hide the Prelude's.
module Figure1 (module Figure1, ST) where

import Control.Monad.ST (ST)
import Prelude (Bool, Int)

infixr 5 ++

-- Figure 1
head :: forall p. [p] -> p
tail :: forall p. [p] -> [p]
single :: forall p. p -> [p]
(++) :: forall p. [p] -> [p] -> [p]
id :: forall a. a -> a
ids :: [forall a. a -> a]
app :: forall a b. (a -> b) -> a -> b
revapp :: forall a b. a -> (a -> b) -> b
runST :: forall d. (forall s. ST s d) -> d
argST :: forall s. ST s Int
poly :: (forall a. a -> a) -> (Int, Bool)
inc :: Int -> Int
choose :: forall a. a -> a -> a
auto :: (forall a. a -> a) -> (forall a. a -> a)
auto' :: forall b. (forall a. a -> a) -> b -> b
map :: forall p q. (p -> q) -> [p] -> [q]

-- Figure 8
length :: forall p. [p] -> Int
f :: forall a. (a -> a) -> [a] -> a
g :: forall a. [a] -> [a] -> a
h :: Int -> forall a. a -> a
k :: forall a. a -> [a] -> a
lst :: [forall a. Int -> a -> a]
r :: (forall a. a -> forall b. b -> b) -> Int
