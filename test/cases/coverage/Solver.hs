{-# LANGUAGE GADTs, TypeFamilies, UndecidableInstances, AllowAmbiguousTypes, NoMonomorphismRestriction #-}
-- Hard cases for the solver. A name that ends in Bad is ill typed, and GHC 9.6.6 agrees on each binding.
module Solver where

type family F a
type instance F Int = Bool
type family G a
type instance G [a] = a
type family Same a b
type instance Same a a = Int
type family Arg a
type instance Arg (f a) = a

data Equal a b where
  Refl :: Equal a a
data T a where
  TInt :: T Int
  TList :: T b -> T [b]
  TAny :: T a
data Some where
  Some :: Show b => b -> Some

class (F a ~ b) => Pairs a b where
  pairs :: a -> b
instance Pairs Int Bool where
  pairs = even
class Pairs a (F a) => Sub a
class Wraps a where
  wraps :: a -> Int
instance Wraps (f a) where
  wraps _ = 0

viaF :: a -> F a
viaF = undefined
viaG :: a -> G a
viaG = undefined
same :: a -> b -> Same a b
same = undefined
arg :: a -> Arg a
arg = undefined
eq :: a -> a -> ()
eq _ _ = ()
unit :: () -> ()
unit u = u

-- Cycles through a family

cycleGiven :: (a ~ [F a]) => a -> F a
cycleGiven x = head x
cycleTwice :: (a ~ [F a]) => a -> F [F a]
cycleTwice x = viaG x
cycleMutual :: (a ~ [F b], b ~ [F a]) => a -> b -> F a
cycleMutual _ y = head y
cycleFixed :: (F a ~ a) => a -> F (F (F a))
cycleFixed x = x
cycleReduces :: [Int] -> ()
cycleReduces xs = (\y -> eq y [viaG y]) xs
cycleBad x = eq x (viaF x, x)

-- Givens that rewrite givens

chain :: (a ~ [b], b ~ Maybe c, c ~ Int) => a -> [Maybe Int]
chain x = x
chainBack :: (F a ~ b, Show (F c), a ~ c) => a -> c -> b -> String
chainBack _ _ y = show y
twoFamilies :: (F a ~ G a, G a ~ Int) => a -> Int
twoFamilies x = viaF x
nestedFamily :: (F (G a) ~ Char, a ~ [b]) => a -> b -> Char
nestedFamily _ y = viaF y
twoAnswers :: (F a ~ [b], F a ~ [c]) => a -> b -> c
twoAnswers _ y = y
sameVariable :: (a ~ [b], a ~ [c]) => a -> b -> c
sameVariable _ y = y
notInjectiveBad :: (F a ~ F b) => a -> b
notInjectiveBad x = x
nonLinear :: (a ~ b) => a -> b -> Int
nonLinear x y = same x y
nonLinearBad :: a -> b -> Int
nonLinearBad x y = same x y
givenClass :: (Show (f b), a ~ b) => f a -> f b -> String
givenClass x y = show x ++ show y
givenRewrites :: (a ~ Int) => a -> String
givenRewrites x = show x
twoStuck x = show (viaF (viaG x))
classOfFamily :: String
classOfFamily = show (viaF (length "")) ++ shown (length "")
shown :: Show (F a) => a -> String
shown x = show (viaF x)

-- Nested implications

transitive :: Equal a b -> Equal b c -> Equal a c
transitive Refl Refl = Refl
congruent :: Equal a b -> Equal (F a) (F b)
congruent Refl = Refl
injective :: Equal [a] [b] -> Equal a b
injective Refl = Refl
deep :: T a -> a -> Int
deep (TList (TList TInt)) xss = head (head xss)
deep _ _ = 0
leakBad :: Equal a b -> a -> b
leakBad p x = const x (case p of Refl -> ())
escapeBad (Some x) = [x]
escapeFamilyBad (Some x) = viaF x
inner :: Some -> Some -> String
inner (Some x) (Some y) = show x ++ show [y]
mixedBad :: Some -> Some -> ()
mixedBad (Some x) (Some y) = eq x y
-- The innermost branch would have to choose the type of y, which only an assumption mentions.
proof :: a -> c -> Equal a [c]
proof = undefined
capturedBad :: T b -> a -> Some -> ()
capturedBad t x s = (\y -> unit (case proof x y of
  Refl -> let z = case s of Some _ -> () in unit (case t of TInt -> eq x ""))) undefined

-- Superclasses

superEquality :: Pairs a b => a -> b
superEquality x = viaF x
superSuper :: Sub a => a -> F a
superSuper x = pairs x
superTwice :: (Ord a, Eq a) => a -> Bool
superTwice x = x == x
superImproves :: Pairs a b => a -> b -> ()
superImproves x _ = const () (pairs x)
superPicks :: String
superPicks = show (pairs (length ""))
superOfResidual x s = (x < x, not (case s of Some _ -> x == x))

-- Applied variables

applied :: (f a ~ Either b c) => f a -> a -> c
applied _ x = x
appliedBoth :: Equal (f a) (g b) -> f Int -> g Int
appliedBoth Refl x = x
appliedArrow :: Int -> Bool
appliedArrow = fmap not even
appliedFamily :: f (F Int) -> f Bool
appliedFamily x = x
appliedInstance :: f a -> Int
appliedInstance x = wraps x + wraps (Just x)
appliedEquation :: f a -> a
appliedEquation x = arg x
appliedBad :: f a -> Int
appliedBad x = x
appliedCycleBad x = eq x (fmap (const x) x)

-- A closed family's equation waits while an earlier one might apply.
type family Alike a b where
  Alike a a = Int
  Alike a b = Bool
alike :: a -> b -> Alike a b
alike _ _ = undefined
apart :: a -> b -> Bool
apart x y = alike [x] (Just y)
variableBad :: a -> Bool
variableBad x = alike 'c' x
maybeListBad :: f a -> Bool
maybeListBad x = alike x "c"
infiniteBad :: a -> Bool
infiniteBad x = alike x [x]
apartLater :: a -> b -> f Char -> Bool
apartLater x y z = alike (x, 'c', z, 'c') (x, y, "c", True)
