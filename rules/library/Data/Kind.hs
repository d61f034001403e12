{-# LANGUAGE NoImplicitPrelude #-}
module Data.Kind where

data Type
data Constraint
