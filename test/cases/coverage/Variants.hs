{-# LANGUAGE ImpredicativeTypes, NoMonomorphismRestriction #-}
-- Bindings that reach the rules of the variants. Some are ill typed.
module Variants where

ids :: [forall a. a -> a]
ids = ids

both :: a -> a -> a
both x _ = x

late :: Int -> forall a. a -> a
late _ x = x

poly :: (forall a. a -> a) -> Int
poly i = i 1

twoVariables = [] ++ []
variableLeft = [] ++ [[]] ++ [ids]
variableRight = ids ++ []
annotatedHead = length (ids :: [forall a. a -> a])
lambdaArgument = map (\x -> x) ids
tooDeep = id : id : id : ids
underForall = both (Just late) Nothing
underArrow = late . length $ ids

deepLeft = both late undefined
deepResult = \u -> (u :: Int -> Int, [late 1, u], both u (\n -> n))
deepRight = \u -> (u :: (forall a. a -> a) -> Int)
deepVariable = \u -> if True then u else late
deepChecked = (\u -> u) late
deepSkolem = (const id :: Int -> forall a. a -> a)
deepLambda = ((\n x -> x) :: Int -> forall a. a -> a)
deepArgument = \(u :: (Int -> forall a. a -> a) -> Int) -> (u :: (forall a. Int -> a -> a) -> Int)
deepCovariant = \(u :: Int -> forall a. Bool -> a -> a) -> (u :: Int -> Bool -> forall a. a -> a)
deepContext = \(u :: forall a. Show a => Int -> a -> String) -> (u :: Int -> forall a. Show a => a -> String)
deepInferred = late

localFunction = let i x = x in (i 'c', i True)
localRecursion = let go x = go x in (go 'c', go True)
localClosed = let { i :: a -> a; i x = x; j x = i x } in (j 'c', j True)
