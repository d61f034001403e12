{-# LANGUAGE GADTs, TypeFamilies, DerivingStrategies, NamedFieldPuns, RecordWildCards, UnicodeSyntax #-}
module Declarations where

import Data.Kind (Constraint, Type)

data Void
data Shape = Circle { radius :: !Double } | Rectangle { width, height :: {-# UNPACK #-} !Double }
  deriving (Eq, Show)
data a :+: b = L a | R b deriving ()
data Pair a b = !a :* !b | a `With` [b] | (:/) a b deriving stock Eq deriving Show
infixr 5 :+:, :*, `With`
data Some = forall a. Show a => Some a | forall a b. (Eq a, Eq b) => a :& b
newtype Age = Age Int deriving newtype (Eq, Ord)
newtype Church = Church { runChurch :: forall a. (a -> a) -> a -> a }
newtype Wrap (f :: Type -> Type) a where { Wrap :: f a -> Wrap f a }
data Tagged (t :: k) a = Tagged a

type Fix :: (Type -> Type) -> Type
newtype Fix f = In (f (Fix f))
deriving instance Eq a => Eq (Tagged t a)

data Term :: * -> * where
  Zero, One :: Term Int
  If :: Term Bool -> !(Term a) -> Term a -> Term a
  Equal :: forall a. (Eq a) => Term a -> Term a -> Term Bool
  Named :: { label :: String, inner :: Term a } -> Term a
  (:@) :: Term (a -> b) -> Term a -> Term b

data Colour where
  Red :: Colour
  Green :: Colour
  deriving (Eq, Show)

type f ~> g = forall x. f x -> g x
type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
type Printable :: Type -> Constraint
type Printable a = (Show a, Eq a)

type family Element c :: Type
type instance Element [a] = a
type instance Element (_, b) = b
type instance forall a. Element (Maybe a) = a

class (Eq (Key m)) => Table m where
  type Key m :: Type
  type family Value m
  infixl 9 !
  (!), at :: m -> Key m -> Maybe (Value m)
  m ! k = at m k
  at = (!)
  {-# MINIMAL (!) | at #-}

instance Eq k => Table [(k, v)] where
  type Key [(k, v)] = k
  type instance Value [(k, v)] = v
  at :: [(k, v)] -> k -> Maybe v
  at = flip lookup

class Convert a b where convert :: a -> b
class Marker a
instance Marker Int where
instance {-# OVERLAPPABLE #-} forall a. (a ~ Int) => Convert a Integer where { convert = toInteger }

instance Functor ((:+:) a) where
  fmap _ (L a) = L a
  fmap f (R b) = R (f b)

area Circle {radius} = pi * radius ^ (2 :: Int)
area Rectangle {..} = width * height
square side = Rectangle { width = side, height = side }
widen s@Rectangle {} = s { width = width s * 2 }
unit = let radius = 1 in Circle {..}

first ∷ ∀ a b. Printable a ⇒ a :+: b :+: Int → String
first (L a) = show a
first _ = ""

safeHead :: [] ~> Maybe
safeHead [] = Nothing
safeHead (x:_) = Just x

low, high :: Int
(low, high) = (0, 0xff)
whole@[_, second] = "ab"
_ = low
(f `on` g) x y = g x `f` g y
strict !x ~(a, _) (-1) = x + a
as qualified hiding family forall = (qualified, hiding, family, forall)
