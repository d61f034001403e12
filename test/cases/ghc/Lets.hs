-- Local bindings: generalisation, closedness, signatures and scoped type variables.
module Lets where

import Data.Char
import Data.List

pairs x = let g y = (x, y) in (g 'a', g True)
closed x = let g y = (y, y) in (g x, g True)
shadowing x = let swap (x, y) = (y, x) in (swap (x, 'a'), swap (True, x))
chain x = (b 'a', b True)
  where
    a y = [y]
    b y = a y ++ a y
openChain x = (b 'a', b True)
  where
    a y = const y x
    b y = a y
viaSigned :: Int -> (Char, Bool)
viaSigned x = (b 'a', b True)
  where
    n :: Int
    n = x + 1
    b y = const y n
viaScoped :: forall t. t -> (Char, Bool)
viaScoped x = (b 'a', b True)
  where
    n :: t
    n = x
    b y = const y n
viaRestricted () = (b 'a', b True)
  where
    n = 3
    b y = const y n
viaGlobal () = let g y = (toUpper 'a', y) in (g 1, g "")
nested x = let outer y = let inner z = (y, z) in (inner x, inner x) in (outer 'a', outer True)
nestedClosed x = let outer y = let inner z = [z] in (inner y, inner 'c') in outer x
mutual n = (isEven n, isOdd (3 :: Int))
  where
    isEven 0 = True
    isEven k = isOdd (k - 1)
    isOdd 0 = False
    isOdd k = isEven (k - 1)
overloaded () = let s v = show v ++ "!" in s 1 ++ s True
overloadedOpen p = let s v = p ++ show v in s 'x' ++ s True
lambdaBound f = (f 'a', f True)
renamed f = let g = f in (g 'a', g True)
promoted x = let g y = [x, y] in (g 'a', g True)
promotedInside x = let g y = x == [y] in g 'a'
missingContext :: a -> String
missingContext x = let s y = show x ++ y in s ""
missingUnused :: a -> String
missingUnused x = let s y = show x ++ y in ""
unscoped :: [a] -> [a]
unscoped xs = ys
  where
    ys :: [a]
    ys = reverse xs
scoped :: forall a. Ord a => [a] -> [a]
scoped xs = ys
  where
    ys :: [a]
    ys = sort xs
localTooGeneral x = let g :: b -> b
                        g _ = x
                    in g x
localContext x = let g :: Show b => b -> String
                     g y = show (x, y)
                 in g 'a' ++ g ()
patternPoly = let (f, g) = (id, const) in (f 'a', f True, g 'a' 'b')
patternOpen x = let (f, y) = (id, x) in (f 'a', f True)
patternNumbers = let (a, b) = (1, 2) in (a + length "", b / 2)
quicksort [] = []
quicksort (p : xs) = quicksort smaller ++ [p] ++ quicksort larger
  where (smaller, larger) = partition (< p) xs
accumulate f z xs = go z xs
  where
    go acc [] = acc
    go acc (y : ys) = go (f acc y) ys
polyRecursive () = let go x n = if n == 0 then 0 else go [x] (n - 1) in go 'a' 3
polyRecursiveSigned () = let go :: a -> Int -> Int
                             go x n = if n == 0 then 0 else go [x] (n - 1)
                         in go 'a' 3
emptyTwice x = let e = [] in (x : e, 'a' : e, True : e)
inDo = do
  line <- getLine
  let tag v = line ++ show v
      wrap v = [v]
  putStrLn (tag (wrap 'a'))
  print (wrap True)
inDoOpen = do
  line <- getLine
  let tag v = line ++ show v
  putStrLn (tag 'a')
  putStrLn (tag True)
inComprehension xs = [(same x, same 'c') | x <- xs, let same v = v]
inGuard x
  | Just y <- lookup x table, let z = y + 1, z > 2 = z
  | otherwise = 0
  where table = zip "abc" [1 ..]
ambiguousLocal x = let g y = show (read y) in x
ambiguousSignature x = let g :: Show b => Int
                           g = 1
                       in x
firstOf x = x && secondOf undefined undefined == ""
secondOf y z = if firstOf True then show (y + 1) else z
caseBound x = case id of f -> (f x, f 'a', f True)
occurs x = let g y = x y y in g x
patternScoped (x :: t) = let y :: t
                             y = x
                         in [x, y]
patternScopedInt (x :: t) = (x :: t) + (1 :: Int)
inferredId x = x
atInferred = inferredId @Int
atLocal = let same v = v in same @Int
braced :: forall {a} b. a -> b -> a
braced x _ = x
atBraced = braced @Int 'a' 1
atBracedWrong = braced @Char 'a' True
atWild = const @(Maybe _) @_ (Just 'a') True
atWildWrong = const @(Maybe _) "a"
atRead = read @Int "1" + fromIntegral @Integer 2
atTooMany = id @Int @Bool
atClass = fmap @Maybe @Int (+ 1)
atLiteral = show @Double 1
