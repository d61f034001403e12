Prose may say anything: f = (

> module Literate where

> total :: [Int] -> Int
> total = go 0

More prose.

>   where go n [] = n
>         go n (x : xs) = go (n + x) xs
