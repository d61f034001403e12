{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Threads where

import Control.Monad
import Control.Monad.ST
import Data.STRef
import Data.IORef
sumST xs = runST $ do
  r <- newSTRef 0
  forM_ xs $ \x -> modifySTRef' r (+ x)
  readSTRef r
fib :: Int -> Integer
fib n = runST (do
    a <- newSTRef 0
    b <- newSTRef 1
    replicateM_ n $ do
      [x, y] <- mapM readSTRef [a, b]
      writeSTRef a y
      writeSTRef b $! x + y
    readSTRef a)
leak = runST $ newSTRef 'x'
pointFree = runST . return
counter = do
  r <- newIORef (0 :: Int)
  return (atomicModifyIORef' r (\n -> (n + 1, n)))
actions :: [forall s. ST s Int]
actions = [return 1, newSTRef 2 >>= readSTRef]
results = map runST actions
resultsLam = map (\a -> runST a) actions
polyRef :: IO (Int, Bool)
polyRef = do
  r <- newIORef @(forall a. a -> a) id
  f <- readIORef r
  return (f 1, f True)
swapRefs a b = join $ liftM2 (\x y -> writeSTRef a y >> writeSTRef b x) (readSTRef a) (readSTRef b)
nested = runST (newSTRef 1 >>= \r -> return (runST (readSTRef r)))
inIO = stToIO (newSTRef "x" >>= readSTRef) >>= putStrLn
sameRef = runST $ do { a <- newSTRef (); b <- newSTRef (); pure (a == b) }
local n = runST go where go = do { r <- newSTRef n; readSTRef r }
main :: IO ()
main = do
  next <- counter
  ns <- replicateM 3 next
  zipWithM_ (\i n -> putStrLn (show i ++ ": " ++ show n)) [1 ..] ns
