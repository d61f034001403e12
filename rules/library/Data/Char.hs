module Data.Char (module Data.Char, Char) where

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote
  | OtherPunctuation | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

generalCategory :: Char -> GeneralCategory
isControl, isSpace, isLower, isLowerCase, isUpper, isUpperCase, isAlpha, isLetter, isAlphaNum :: Char -> Bool
isPrint, isDigit, isOctDigit, isHexDigit, isMark, isNumber, isPunctuation, isSymbol :: Char -> Bool
isSeparator, isAscii, isLatin1, isAsciiUpper, isAsciiLower :: Char -> Bool
toUpper, toLower, toTitle :: Char -> Char
ord, digitToInt :: Char -> Int
chr, intToDigit :: Int -> Char
showLitChar :: Char -> ShowS
lexLitChar :: ReadS String
readLitChar :: ReadS Char
