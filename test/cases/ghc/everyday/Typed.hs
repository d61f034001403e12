{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Typed where

import Data.Maybe (fromMaybe)
data Ty a where
  TInt :: Ty Int
  TBool :: Ty Bool
  TPair :: Ty a -> Ty b -> Ty (a, b)
  TFun :: Ty a -> Ty b -> Ty (a -> b)
data a :~: b where Refl :: a :~: a
data Dyn = forall a. Dyn (Ty a) a
data Var env a where { Here :: Var (a, env) a; There :: Var env a -> Var (b, env) a }
eqTy :: Ty a -> Ty b -> Maybe (a :~: b)
eqTy TInt TInt = Just Refl
eqTy TBool TBool = Just Refl
eqTy (TPair a b) (TPair c d) = do
  Refl <- eqTy a c
  Refl <- eqTy b d
  return Refl
eqTy (TFun a b) (TFun c d) | Just Refl <- eqTy a c, Just Refl <- eqTy b d = Just Refl
eqTy _ _ = Nothing
cast :: Ty a -> Dyn -> Maybe a
cast t (Dyn u x) = case eqTy t u of { Just Refl -> Just x; Nothing -> Nothing }
castFmap :: Ty a -> Dyn -> Maybe a
castFmap t (Dyn u x) = fmap (\Refl -> x) (eqTy t u)
castConst :: Ty a -> Dyn -> Maybe a
castConst t (Dyn u x) = x <$ eqTy t u
apply :: Dyn -> Dyn -> Maybe Dyn
apply (Dyn (TFun a b) f) d = Dyn b . f <$> cast a d
apply _ _ = Nothing
look :: Var env a -> env -> a
look Here = fst
look (There v) = look v . snd
def :: Ty a -> a
def t = let go TInt = 0
            go TBool = False
        in go t
describe :: Ty a -> a -> String
describe t x = prefix ++ body
  where prefix = "value "
        body = case t of { TInt -> show x; TBool -> show x; _ -> "?" }
printed :: Ty a -> a -> IO ()
printed t x = do
  case t of { TInt -> print x; _ -> return () }
  putStrLn "done"
lazyMatch :: a :~: b -> a -> b
lazyMatch p x = let Refl = p in x
asInt = fromMaybe 0 . cast TInt
unwrap (Dyn _ x) = x
isInt (Dyn t _) = maybe False (const True) (eqTy t TInt)
inj :: f a :~: g b -> a :~: b
inj Refl = Refl
