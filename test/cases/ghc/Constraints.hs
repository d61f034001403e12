{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
-- What is quantified over, what is untouchable, and what assumptions prove.
module Constraints where

import Data.Kind

type family F a
type instance F Int = Bool
type instance F [a] = Maybe (F a)
type family G a b
type instance G a a = a
type family M a :: Type -> Type
type instance M Int = Maybe
data T a where
  TI :: Int -> T Int
  TB :: Bool -> T Bool
  TP :: T a -> T b -> T (a, b)
  TAny :: a -> T a
data E where
  E :: (Show b, Num b) => b -> E
data W a where
  W :: (F a ~ Bool) => a -> W a
data V where
  V :: (F b ~ Int) => b -> V
data O a where
  O :: Ord a => O a
data Same a b where
  Same :: Same a a
data Some f = forall a. Some (f a)

class (F a ~ Bool) => Flag a where
  flag :: a -> F a
instance Flag Int where
  flag = even
instance Flag Char where
  flag _ = undefined
class Two a b where
  two :: a -> b -> Bool
instance Two Int b where
  two _ _ = True
instance (a ~ Char) => Two Bool [a] where
  two _ _ = True
class Show a => Loud a where
  loud :: a -> String
instance Loud a => Loud [a] where
  loud = show
f :: a -> F a
f = undefined
g :: a -> b -> G a b
g = undefined
m :: a -> b -> M a b
m = undefined
unF :: a -> F a -> Int
unF = undefined
q1 x = not (f x)
q2 x = f (f x)
q3 x = show (f x)
q4 x y = [f x, f y]
q5 x = [x, f x]
q6 x = [x, [f x]]
q7 x = f [x]
q8 = f 1
q9 = not (f (1 :: Int))
q10 x = g x x
q11 x y = not (g x y)
q12 x = fmap not (m x True)
q13 = m (1 :: Int) 'a' == Just 'a'
q14 x = not (flag x)
q15 x = two x
q16 x = two x 1
q17 = two (1 :: Int) undefined
q18 = two True []
q19 x = two True [x]
q20 x = (loud x, show x)
q21 x = loud [x]
q22 y = unF undefined y
q23 x = f x + 1
q24 x = let y = f x in (not y, y)
q25 x = case f x of { Just y -> y }
q26 x = f x x
q27 = show (f 'a')
q28 x = x == f x && not x
q29 = g 'a' True
q30 x = two (f x) x
u1 (TI n) = n
u2 t = case t of { TI n -> n; TAny _ -> 0 }
u3 t = case t of { TI n -> n; TAny _ -> length "" }
u4 t = not (case t of TB b -> b)
u5 t = (case t of TB b -> b) && True
u6 (TAny x) = x
u7 t x = case t of { TI _ -> x }
u8 (E x) = show (x + 1)
u9 (E x) y = y
u10 (E x) y = x + y
u11 (E x) y = show y ++ show x
u12 (W x) = True
u13 (V x) = True
u14 O x = x < x
u15 O x y = x < y
u16 Same = ()
u17 (Some (TI n)) = n
u18 (Some xs) = length xs
u19 = case TI 1 of TI n -> n
u20 = case TI 1 of TI n -> show n
u21 (t :: T Int) = case t of TI n -> n + 1
u22 t = [case t of { TI _ -> 'a' }, 'b']
u23 t = case t of { TP a b -> () ; _ -> () }
u24 t = print (case t of { TI n -> n; _ -> 0 :: Int })
u25 t y = (case t of { TI _ -> show y }) ++ ""
u26 t = (case t of { TI _ -> show 1 }) ++ ""
u27 t y = (case t of { TI _ -> y }) ++ ""
u28 t y = (case t of { TI _ -> not y }) && True
u29 t y = (case t of { TI _ -> not y }) && y
u30 x = case Same of Same -> x
u31 (V x) = f x
u32 = \(E x) -> E (x * 2)
u33 es = [show x | E x <- es]
u34 t = do { TI n <- t; print n }
u35 (t :: T a) (x :: a) = (case t of TI _ -> x + 1) :: a
s1 :: W a -> Bool
s1 (W x) = f x
s2 :: Flag a => a -> Bool
s2 x = not (f x)
s3 :: T a -> F a -> Bool
s3 (TI _) b = b
s4 :: T a -> F a -> Bool
s4 (TB _) b = b
s5 :: Same a b -> Same b c -> a -> c
s5 Same Same x = x
s6 :: Same [a] [b] -> a -> b
s6 Same x = x
s7 :: Same (F a) Int -> a -> Int
s7 Same x = f x + 1
s8 :: T a -> a -> a
s8 t x = let y = case t of { TI _ -> x + 1 } in y
s9 :: T a -> Int
s9 t = let y = case t of { TI n -> n } in y
s10 :: T a -> Int
s10 t = let y = case t of { TI n -> n } in 0
s11 :: T a -> a
s11 (TP a b) = let { x = s11 a; y = s11 b } in (x, y)
s12 :: T a -> String
s12 t = show (case t of { TI n -> n })
s13 :: T a -> String
s13 t = case t of { TI n -> show (n, 2, []  == "") }
s14 :: O a -> [a] -> a
s14 o xs = case o of O -> maximum xs
s15 :: O a -> [a] -> a
s15 o xs = let best = maximum xs in case o of O -> best
s16 :: Loud a => a -> String
s16 x = show [x]
s17 :: Show [a] => a -> String
s17 x = show x
s18 :: Show (f a) => f a -> String
s18 x = show [x]
s19 :: Two a b => a -> Bool
s19 _ = True
s20 :: (Two a b, b ~ [a]) => a -> Bool
s20 x = two x [x]
s21 :: F a -> F a
s21 x = x
s22 :: a -> F [a] -> Maybe (F a)
s22 _ x = x
s23 :: (F a ~ F b) => a -> b -> F a
s23 _ y = f y
s24 :: (F a ~ F b) => a -> b -> a
s24 _ y = y
s25 :: (a ~ [b], Show b) => a -> String
s25 = show
s26 :: (a ~ (Int -> b)) => a -> b
s26 k = k 1
s27 :: (a ~ (Int -> Int)) => a
s27 x = x
s28 :: T a -> a -> Bool
s28 (TP (TI _) _) (n, _) = n > 0
s29 :: (a, T a) -> Bool
s29 (0, TI _) = True
s30 :: T Char -> Int
s30 (TI n) = n
s31 :: Eq (F a) => a -> Bool
s31 x = f [x] == Nothing
s32 :: Some T -> Int
s32 (Some t) = case t of { TI n -> n; TP a _ -> s32 (Some a); _ -> 0 }
s33 :: T a -> [a] -> Int
s33 t xs = sum (map (\x -> case t of { TI _ -> x; _ -> 0 }) xs)
s34 :: T a -> [a] -> Int
s34 t xs = length (map (\x -> case t of { TI _ -> x }) xs)
s35 :: forall a. T a -> a -> Int
s35 t x = go t where { go :: T a -> Int; go (TI _) = x }
s36 :: T a -> a -> Int
s36 t x = go t where go (TI _) = x
s37 :: F (forall a. a) -> Int
s37 _ = 1
s38 :: Num a => T a -> a
s38 t = case t of { TB _ -> 1; _ -> 2 }
s39 :: (Show a, Read a) => String -> String
s39 = id
s40 :: Monad (M a) => a -> M a Int
s40 x = m x 'a' >> return 1
