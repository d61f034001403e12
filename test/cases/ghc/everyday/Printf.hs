{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Printf where

import Data.Char (toUpper)
data Fmt r a where
  End :: Fmt r r
  Text :: String -> Fmt r a -> Fmt r a
  Val :: Show x => Fmt r a -> Fmt r (x -> a)
data HList ts where { HNil :: HList (); HCons :: t -> HList ts -> HList (t, ts) }
data Expr a where
  Num :: { value :: Int } -> Expr Int
  If :: Expr Bool -> Expr a -> Expr a -> Expr a
  Less, Same :: (Ord a) => Expr a -> Expr a -> Expr Bool
class Variadic r where collect :: [String] -> r
instance (c ~ Char) => Variadic [c] where collect = unwords . reverse
instance (Show a, Variadic r) => Variadic (a -> r) where collect acc = collect . (: acc) . show
instance Show (HList ()) where show HNil = "nil"
instance (Show t, Show (HList ts)) => Show (HList (t, ts)) where show (HCons a b) = show a ++ show b
format :: Fmt r a -> (String -> r) -> a
format End k = k ""
format (Text s f) k = format f (k . (s ++))
format (Val f) k = \x -> format f (k . (show x ++))
sprintf f = format f id
greeting = map toUpper $ sprintf (Text "n=" $ Val End) True
tooFew = map toUpper $ sprintf (Val (Val End)) True
said = putStrLn (collect [] 'a' True)
saidNumber = putStrLn (collect [] 1)
hshown = show (HCons 'a' (HCons () HNil))
hfunction = show (HCons not HNil)
eval :: Expr a -> a
eval Num{value = n} = n
eval (If c a b) = eval $ if eval c then a else b
eval (Less a b) = eval a < eval b
eval (Same a b) = eval a == eval b
simplify :: Expr a -> Expr a
simplify (If (Same _ _) a _) = a
simplify (Less a _) = a
values = map value [Num 1]
