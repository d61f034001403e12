{-# LANGUAGE GADTs, TypeFamilies #-}
-- GADTs, existentials and type families.
module Gadts where

import Data.Kind
import Data.Proxy

data Z
data S n
data Vec n a where
  Nil :: Vec Z a
  Cons :: a -> Vec n a -> Vec (S n) a
type family Plus a b
type instance Plus Z b = b
type instance Plus (S a) b = S (Plus a b)
data Equal a b where
  Refl :: Equal a a
data Ty a where
  TInt :: Ty Int
  TBool :: Ty Bool
  TList :: Ty a -> Ty [a]
  TFun :: Ty a -> Ty b -> Ty (a -> b)
data Dynamic = forall a. Dynamic (Ty a) a
data Shown = forall a. Show a => Shown a
data Local where
  Local :: (b ~ Int) => b -> Local
data Dict a where
  Dict :: Num a => Dict a
data Stream a = forall s. Stream s (s -> Maybe (a, s))
type family Elem c
type instance Elem [a] = a
type instance Elem (Maybe a) = a

class Container c where
  type Key c :: Type
  find :: Key c -> c -> Maybe (Elem c)
  start :: c -> Key c
instance Container [a] where
  type Key [a] = Int
  find n xs = Just (xs !! n)
  start _ = 0
instance Container (Maybe a) where
  type Key (Maybe a) = ()
  find _ m = m
  start _ = 0
class Nullary a where
  nothing :: Int
class Hidden a where
  hidden :: Elem a -> Int
vhead :: Vec (S n) a -> a
vhead (Cons x _) = x
vheadBare (Cons x _) = x
vmap :: (a -> b) -> Vec n a -> Vec n b
vmap _ Nil = Nil
vmap f (Cons x xs) = Cons (f x) (vmap f xs)
vzip :: Vec n a -> Vec n b -> Vec n (a, b)
vzip Nil Nil = Nil
vzip (Cons x xs) (Cons y ys) = Cons (x, y) (vzip xs ys)
vzipDead :: Vec n a -> Vec n b -> Int
vzipDead Nil (Cons _ _) = 0
vzipDead _ _ = 1
append :: Vec n a -> Vec m a -> Vec (Plus n m) a
append Nil ys = ys
append (Cons x xs) ys = Cons x (append xs ys)
appendFlipped :: Vec n a -> Vec m a -> Vec (Plus m n) a
appendFlipped Nil ys = ys
dropOne :: Vec n a -> Vec n a
dropOne (Cons _ xs) = xs
headOfNil = vhead Nil
appended = vhead (append (Cons 1 Nil) Nil)
instance Show a => Show (Vec n a) where
  show Nil = "Nil"
  show (Cons x xs) = show x ++ show xs
instance Functor (Vec n) where
  fmap = vmap
cast :: Equal a b -> a -> b
cast Refl x = x
castLate :: Equal a b -> a -> b
castLate Refl = id
sym :: Equal a b -> Equal b a
sym Refl = Refl
inner :: Equal (f a) (g b) -> Equal a b
inner Refl = Refl
injective :: Equal (Elem a) (Elem b) -> a -> b -> Equal a b
injective Refl _ _ = Refl
same :: Ty a -> Ty b -> Maybe (Equal a b)
same TInt TInt = Just Refl
same TBool TBool = Just Refl
same (TList a) (TList b) = case same a b of
  Just Refl -> Just Refl
  Nothing -> Nothing
same (TFun a b) (TFun c d) = do
  Refl <- same a c
  Refl <- same b d
  return Refl
same _ _ = Nothing
fromDynamic :: Ty a -> Dynamic -> Maybe a
fromDynamic t (Dynamic u x) | Just Refl <- same t u = Just x
                            | otherwise = Nothing
fromDynamicMap :: Ty a -> Dynamic -> Maybe a
fromDynamicMap t (Dynamic u x) = fmap (\Refl -> x) (same t u)
zeroOf :: Ty a -> a
zeroOf TInt = 0
zeroOf TBool = False
zeroOf (TList _) = []
zeroOf (TFun _ b) = \_ -> zeroOf b
display :: Ty a -> a -> String
display t x = case t of
  TInt -> show (x + 1)
  TList u -> concatMap (display u) x
  _ -> "?"
displayLet :: Ty a -> a -> String
displayLet t x = let s = case t of { TInt -> show x; _ -> "" } in s
displayLetOnly :: Ty a -> a -> Int
displayLetOnly t x = let s = case t of { TInt -> show x } in length s
displayPrint :: Ty a -> a -> IO ()
displayPrint t x = print (case t of TInt -> x)
displayDo :: Ty a -> a -> IO ()
displayDo t x = do
  case t of
    TInt -> print x
    TBool -> print x
  putStrLn ""
displayLast :: Ty a -> a -> IO ()
displayLast t x = do
  putStrLn ""
  case t of
    TInt -> print (x, 2)
    TBool -> print 1.5
wrongOrder :: a -> Ty a -> Bool
wrongOrder True TBool = True
helperInside :: Ty a -> a -> a
helperInside TInt x = let add y = x + y in add 1
helperList :: Ty a -> a -> Int
helperList (TList _) x = count x where count v = length v + length x
showAll xs = [show x | Shown x <- xs]
showOne (Shown x) = show x
unwrap (Shown x) = x
rewrap (Shown x) = Shown [x]
compareShown (Shown x) (Shown y) = x == y
letExistential s = let Shown x = s in show x
fromLocal (Local n) = n + 1
fromLocalBool (Local _) = True
withDict :: Dict a -> a -> a
withDict Dict x = x + 1
withDictBare Dict x = x + 1
toList' (Stream s step) = go s
  where go t = case step t of { Nothing -> []; Just (a, u) -> a : go u }
mapStream f (Stream s step) = Stream s (fmap (\(a, t) -> (f a, t)) . step)
isInt (Dynamic TInt _) = True
isInt _ = False
getInt (Dynamic TInt n) = n
firstOf c = find (start c) c
firstChar = firstOf "abc"
findTwice k c = (find k c, find k c)
findBool c = find True c
findWrong = find True "abc"
noContainer k = isNothing' (find k undefined)
isNothing' m = maybe True (const False) m
sumFirst c = maybe 0 (+ 1) (firstOf c)
elemOnly :: Elem c -> Int
elemOnly _ = 1
elemProxy :: Proxy c -> Elem c -> Elem c
elemProxy _ x = x
viaProxy = elemProxy (Proxy :: Proxy [Int]) 1
viaEquality :: (Elem c ~ Int, Container c) => c -> Int
viaEquality c = maybe 0 id (firstOf c)
viaNoEquality :: Container c => c -> Int
viaNoEquality c = maybe 0 id (firstOf c)
plainEquality :: (a ~ Int) => a -> Int
plainEquality = (+ 1)
determinedByEquality :: (Elem c ~ e, Show e) => c -> String
determinedByEquality _ = ""
contradiction :: (Int ~ Bool) => Int
contradiction = 1
deadCoercion :: Equal Int Bool -> Int -> Bool
deadCoercion Refl x = x
cyclic :: Equal a [a] -> a -> Int
cyclic Refl _ = 0
localFamily c = let g k = find k c in g (start c)
