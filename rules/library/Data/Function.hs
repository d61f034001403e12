module Data.Function (module Data.Function, id, const, (.), flip, ($)) where

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
fix :: (a -> a) -> a
applyWhen :: Bool -> (a -> a) -> a -> a
