{-# LANGUAGE ImpredicativeTypes, GADTs, TypeFamilies, NoMonomorphismRestriction #-}
module Parsers where

import Data.Char (isDigit, isSpace, ord)
import Control.Monad
newtype Parser a = Parser { runParser :: String -> Maybe (a, String) }
instance Functor Parser where
  fmap = liftM
instance Applicative Parser where
  pure x = Parser $ \s -> Just (x, s)
  (<*>) = ap
instance Monad Parser where
  p >>= f = Parser $ \s -> case runParser p s of
    Nothing -> Nothing
    Just (a, rest) -> runParser (f a) rest
infixl 3 <+>
p <+> q = Parser $ \s -> maybe (runParser q s) Just (runParser p s)
satisfy ok = Parser go
  where go (c:cs) | ok c = Just (c, cs)
        go _ = Nothing
char c = satisfy (== c)
many0 p = many1 p <+> pure []
many1 p = (:) <$> p <*> many0 p
number = foldl (\n d -> 10 * n + ord d - ord '0') 0 <$> many1 (satisfy isDigit)
token p = p <* many0 (satisfy isSpace)
chainl1 p op = p >>= rest
  where rest a = (do { f <- op; b <- p; rest (f a b) }) <+> return a
expr = term `chainl1` ((+) <$ char '+')
term = number <+> (char '(' *> expr <* char ')')
keyword = void . traverse char
wrongSide = number <+> (char '(' *> expr *> char ')')
noFail = do { (c:_) <- many0 (char 'a'); return c }
parseAll p s = case runParser p s of { Just (a, "") -> Right a; _ -> Left ("bad: " ++ show s) }
