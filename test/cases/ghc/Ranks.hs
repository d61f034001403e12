-- Higher ranks, which need no pragma.
module Ranks where

import Control.Monad
import Control.Monad.ST
import Data.Functor.Const
import Data.Functor.Identity
import Data.STRef

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
type Nat f g = forall x. f x -> g x
newtype Church = Church {unChurch :: forall a. (a -> a) -> a -> a}
data Logger = Logger {level :: Int, emit :: forall a. Show a => a -> String}
newtype Cont a = Cont (forall r. (a -> r) -> r)

poly :: (forall a. a -> a) -> (Int, Bool)
poly f = (f 1, f True)
showBoth :: (forall a. Show a => a -> String) -> String
showBoth f = f 1 ++ f "x"
late :: Int -> forall a. a -> a
late _ x = x
early :: forall a. Int -> a -> a
early _ x = x
lateContext :: Int -> forall a. Show a => a -> String
lateContext _ = show
wantsEarly :: (forall a. Int -> a -> a) -> Bool
wantsEarly f = f 0 True
wantsLate :: (Int -> forall a. a -> a) -> Bool
wantsLate f = f 0 True
mono :: (Int -> Int) -> (Int, Bool)
mono f = (f 1, True)
rankThree :: ((forall a. a -> a) -> (Int, Bool)) -> Int
rankThree k = fst (k id)
a1 = poly id
a2 = poly $ id
a3 = poly $ \x -> x
a4 = (poly . const id) ()
a5 = id poly id
a6 = map poly []
a7 = poly not
a8 f = poly f
a9 (f :: forall a. a -> a) = poly f
a10 = poly
a11 = wantsEarly late
a12 = wantsLate early
a13 = wantsLate (\n -> early n)
a14 = rankThree mono
a15 = rankThree poly
a16 = rankThree (\f -> (f 1, f True))
a17 = rankThree (\(f :: Int -> Int) -> (f 1, True))
a18 = rankThree (const (1, True))
a19 = rankThree $ \f -> poly f
a20 = showBoth show
a21 = showBoth (const "")
a22 = showBoth (lateContext 1)
a23 = showBoth (\x -> show (x + 1))
a24 = map (late 1) "abc"
a25 = zipWith late [1] "abc"
a26 = flip late 'a' 1
a27 = fst $ poly $ id
a28 = id $ poly
a29 = const 1 $ poly
a30 = (poly $) id
a31 = ($ id) poly
a32 = (`rankThree'` poly) 1
a33 = rankThree undefined
a34 = seq poly ()
a35 = let p = poly in p id
a36 = (\p -> p id) poly
a37 b = (if b then poly else poly) id
a38 = (poly, 1)
a39 (f :: forall a. a -> a) (x, y) = (f x, f y, f 'c')
a40 = poly $! id
a41 = late $ 1
a42 = fst . poly $ id
a43 = (`applyTo` id) 1
rankThree' :: Int -> ((forall a. a -> a) -> (Int, Bool)) -> Int
rankThree' _ = rankThree
applyTo :: Int -> (forall a. a -> a) -> Int
applyTo n f = f n
s1 :: Int -> forall a. a -> a
s1 = early
s2 :: Int -> a -> a
s2 = late
s3 :: (forall a. a -> a) -> (Int, Bool)
s3 = mono
s4 :: (forall a. a -> a) -> Int
s4 = undefined
s5 :: (forall a. a -> a) -> Int
s5 = fst . poly
s6 :: Show a => Int -> a -> String
s6 = lateContext
s7 :: (forall a. Show a => Int) -> Int
s7 _ = 1
s8 :: Int -> Show a => a -> String
s8 n x = show n ++ show x
s9 :: (forall a. [a] -> [a]) -> [Int]
s9 (f :: forall b. [[b]] -> [[b]]) = concat (f [[1]])
s10 :: (Int -> Int) -> Int
s10 (f :: forall b. b -> b) = f 1
zero = Church (\_ z -> z)
next (Church n) = Church (\s -> s . n s)
nextDollar n = Church $ \s z -> s (unChurch n s z)
nextComposed = Church . unChurch
toInt n = unChurch n (+ 1) 0
allCounts = map (\n -> unChurch n (+ 1) 0) [zero]
allFields = map unChurch [zero]
quiet = Logger {level = 0, emit = const ""}
loud l = l {emit = show}
louder l = l {level = level l + 1}
onlyInts l = l {emit = \n -> show (n + 1)}
emitBoth Logger {emit = e} = e 1 ++ e True
instance Functor Cont where
  fmap f (Cont c) = Cont (\k -> c (k . f))
instance Applicative Cont where
  pure x = Cont ($ x)
  (<*>) = ap
instance Monad Cont where
  Cont c >>= f = Cont $ \k -> c (\x -> case f x of Cont d -> d k)
first :: Lens (a, b) a
first f (a, b) = (\x -> (x, b)) <$> f a
view :: Lens s a -> s -> a
view l = getConst . l Const
over :: Lens s a -> (a -> a) -> s -> s
over l f = runIdentity . l (Identity . f)
set :: Lens s a -> a -> s -> s
set l = over l . const
setFree :: Lens s a -> (a -> a) -> s -> s
setFree = over
deepView = view (first . first) ((1, 2), 3)
flipped = flip view (1, 2) first
unsignedSet l v = over l (const v)
headMay :: Nat [] Maybe
headMay [] = Nothing
headMay (x : _) = Just x
hoist :: Nat f g -> (f a, f b) -> (g a, g b)
hoist n (x, y) = (n x, n y)
hoisted = hoist headMay ("a", [True])
sumST xs = runST $ do
  r <- newSTRef 0
  forM_ xs $ \x -> modifySTRef r (+ x)
  readSTRef r
leak = runST (newSTRef 1)
composedST x = runST . return $ x
helperST n = runST $ do
  r <- newSTRef n
  let bump k = modifySTRef r (+ k)
  bump 1 >> bump 2
  readSTRef r
passedST m = runST m
signedST :: (forall s. ST s a) -> a
signedST = runST
whereST n = runST go
  where go = newSTRef n >>= readSTRef
whereRestrictedST = runST go
  where go = return 'a'
