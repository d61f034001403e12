{-# LANGUAGE LambdaCase, BlockArguments #-}
{-# OPTIONS_GHC -Wno-tabs #-}
-- | Layout, as people write it.
module Layout
  ( -- * Entry
    main
  , module Layout,
  ) where

import Control.Monad (forM_, unless, when)

main :: IO ()
main = do
  line <- getLine
  let n = read line :: Int
      twice f = f . f
      go 0 acc = acc
      go k acc
        | even k = go (k `div` 2) acc
        | otherwise = go (k - 1) (acc + 1 :: Int)
  if n > 0 then print (go n 0) else do
    putStrLn "none"
    return ()
  when (n > 1) $ do
    forM_ [1 .. n] $ \i -> do
      print i
  unless False do
    print (twice succ n)
  case n of
    0 -> return ()
    _ | n < 0, let m = -n, m > 3 -> print m
      | otherwise -> return ()
  let a = 1; b = 2 in print (a + b :: Int)
  x :: Int <- readLn
  let { y = x
  ; z = y }
  print z
  where
  _unused = ()

classify = \case
  Left e -> e
  Right (Just v) -> v
  Right Nothing -> error "a long \
                         \message"

nested x = let y = let z = x in z
           in case y of (a, b) -> case a of [] -> b
                                            (c:_) -> c

pairs = [ (a, c)
        | a <- [1 .. 10 :: Int]
        , let b = a * a
              c = b + 1
        , odd c
        ]

tabs x = case x of
	True -> 'y'
        False -> 'n'

{-# INLINE tabs #-}
conditional a = do
  if a
  then putStr "a"
  else putStr "b"
  putStr "c"

leading = id
  . (+ 1)
  . subtract 2
  $ (3 :: Int)

inTuple m = (case m of Just x -> x; Nothing -> 'a', let y = m in y, do m)
guardsInLet x = let f y | y, x = 1 | otherwise = 2 :: Int in f
emptyWhere = () where
two = \cases
  True _ -> 'a'
  _ c | c > 'a' -> c
      | otherwise -> 'b'
