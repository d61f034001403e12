{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction, AllowAmbiguousTypes, NoMonoLocalBinds #-}
-- Every construct that has a System F form. Not every system accepts every binding.
module Corners where

type Id = forall a. a -> a

data Showable = forall a. Show a => Showable a
data Hidden = forall a b. Hidden a (a -> b) (b -> Int)
data Poly = Poly { run :: Id, size :: Int }
data Expr a where
  Number :: Int -> Expr Int

type family Element c
type instance Element [a] = a

class Named a where
  name :: String
  label :: a -> String
  label _ = name @a
instance Named Int where
  name = "Int"
instance Named a => Named [a] where
  name = "list of " ++ name @a

named = name @[Int]
phantom :: forall a. Num a => Bool
phantom = True
defaulted = phantom
halfGiven :: forall a b c. (Show a, Num b) => c -> c
halfGiven x = x
halfDefaulted = halfGiven @Bool 'c'
wildcards = (,) @_ @Id 'c' id
braced :: forall {a} b. a -> b -> a
braced x _ = x
pastBraces = braced @Bool 'c' True
scoped :: forall a. Int
scoped = length ([] :: [a])
usesScoped = scoped

superclass :: Integral a => a -> Bool
superclass x = x == x
instances = show [(True, Just 'c')]
passedOn :: Show a => a -> String
passedOn = show
lateContext :: Int -> forall a. Show a => a -> String
lateContext _ x = show x
usesLate = lateContext (length "") True
literals = (1, 2.5, 'c', "s", [True, False], (), length "" + 1)
literalPatterns 0 2.5 'c' "s" = True
literalPatterns _ _ _ _ = False

unpack (Showable x) = show x :: String
open :: Hidden -> Int
open (Hidden x f g) = g (f x)
field (Poly f _) = (f 'c', f True)
updated p = p { size = length "" }
asPattern whole@(x : _) = x : whole
instantiated :: (forall a. [a]) -> Bool
instantiated [] = True
instantiated (x : _) = x
signed (x :: [a]) = x :: [a]
lessGeneral :: Id -> Bool
lessGeneral = \(f :: Bool -> Bool) -> f True
lessGeneralPattern :: [Id] -> Bool
lessGeneralPattern ((f :: Bool -> Bool) : _) = f True
noClauses = \x -> case x of {}
guards x | x, Just y <- Just x = y | otherwise = if x then x else False

generalised = let i = \x -> x in (i 'c', i True)
constrained = let s x = show x in (s 'c', s True)
outer y = let pair x = (x, y) in (pair 'c', pair y)
sameTwice = x where x = 'c'
patternBound = let (p, q) = ('c', True) in (q, p)
local = let { evens n = if n then True else odds (not n); odds n = evens n } in evens True
declared = let { ping :: forall a. a -> Bool; ping _ = pong 'c'; pong c = ping c; one = two; two = one } in pong True
ahead = let { a1 :: Bool; a1 = c1; b1 = a1; c1 :: Bool; c1 = loop b1; loop x = loop x } in a1
first x = const x (second undefined)
second y = const y (first True)
block = do { x <- Just 'c'; Just (); return [c | c <- [x], c == x] }
functor :: Functor f => f a -> f (a, a)
functor = fmap (\x -> (x, x))

late :: Int -> Id
late _ x = x
early :: forall a. Int -> a -> a
early _ x = x
rank3 :: (Id -> Bool) -> Bool
rank3 f = f id
deepResult = map late []
deepSkolem :: Int -> Id
deepSkolem = early
deepInstance :: forall a. Int -> a -> a
deepInstance = late
deepArgument = rank3 (\(f :: Bool -> Bool) -> f True)
deepContravariant :: (Int -> Id) -> Bool
deepContravariant = const True :: (Int -> Char -> Char) -> Bool
deepHigher :: ((forall a. Int -> a -> a) -> Bool) -> (Int -> Id) -> Bool
deepHigher f = f
deepContext :: Int -> Bool -> String
deepContext = lateContext
deepLower :: ((Int -> Id) -> Bool) -> (forall a. Int -> a -> a) -> Bool
deepLower f = f
deepNested :: (forall a. a -> forall b. b -> a) -> Int -> Bool -> Int
deepNested k = k

refined :: Expr a -> a
refined (Number n) = n
reduced :: Element [Bool] -> Bool
reduced x = x
opaque :: c -> Element c -> Element c
opaque _ x = id x
familyFunction :: Element [Bool -> Bool] -> Bool
familyFunction f = f True
familyValue :: Element [Bool] -> Bool
familyValue True = False
