// Small modules, in which `;;` is a line break. `against-ghc.ts` checks every verdict with GHC 9.6.

export const HEADER = `{-# LANGUAGE GADTs, TypeFamilies, ImpredicativeTypes, UndecidableInstances, AllowAmbiguousTypes #-}
module M where
import Data.Kind
import Data.Proxy
import Data.Functor.Const
`;

export const moduleOf = (row: string): string => `${HEADER}${row.replaceAll(' ;; ', '\n')}\n`;

/** A module, and the kind of one of its types. */
export const KINDS = [
  ['data T f a = T (f a)', 'T', 'forall k. (k -> Type) -> k -> Type'],
  ['data T f a = T (f a) a', 'T', '(Type -> Type) -> Type -> Type'],
  ['data A f = A (B f) ;; data B g = B (g Int) (A g)', 'A', '(Type -> Type) -> Type'],
  ['data T :: Type -> Type where { A :: T Int }', 'T', 'Type -> Type'],
  ['data T a where { A :: T Maybe }', 'T', '(Type -> Type) -> Type'],
  ['data T (a :: k) = T (Proxy a)', 'T', 'forall k. k -> Type'],
  ['newtype Fix f = Fix (f (Fix f))', 'Fix', '(Type -> Type) -> Type'],
  ['data T = T (Proxy Maybe) (Proxy Int) (Const Int Either)', 'T', 'Type'],
  ['class C a', 'C', 'forall k. k -> Constraint'],
  ['class Monad m => C m s', 'C', 'forall k. (Type -> Type) -> k -> Constraint'],
  ['class C t where { lift :: Monad m => m a -> t m a }', 'C', '((Type -> Type) -> Type -> Type) -> Constraint'],
  ['type family F a', 'F', 'Type -> Type'],
  [
    'type family F a :: Type -> Type ;; type instance F Int = Maybe ;; data T = T (F Int Bool)',
    'F',
    'Type -> Type -> Type',
  ],
  ['class C f where { type K f; m :: f a -> K f }', 'K', 'forall k. (k -> Type) -> Type'],
  ['class C f where { type K f } ;; instance C Maybe where { type K Maybe = Int }', 'K', 'forall k. k -> Type'],
  ['type L = [] ;; data T = T (L Int)', 'L', 'Type -> Type'],
];

/** A module, and the type of one of its names. */
export const TYPES = [
  ['data T a b = K b a', 'K', 'forall a b. b -> a -> T a b'],
  ['data T a = forall b. Show b => K b a', 'K', 'forall a b. Show b => b -> a -> T a'],
  ['data T a b where { K :: b -> a -> T a b }', 'K', 'forall b a. b -> a -> T a b'],
  ['data T a b = K { x :: b } | L { x :: b, y :: a }', 'x', 'forall a b. T a b -> b'],
  ['newtype T a = K { x :: forall b. b -> a }', 'x', 'forall a. T a -> forall b. b -> a'],
  ['data T a = forall b. K { x :: b, y :: a }', 'y', 'forall a. T a -> a'],
  ['data T a where { K :: { x :: b } -> T [b] }', 'x', 'forall b. T [b] -> b'],
  ['class C a b where { m :: Eq c => c -> b -> a }', 'm', 'forall a b. C a b => forall c. Eq c => c -> b -> a'],
];

/** A module, a class, and the context of the instance that it derives for `T`. */
export const DERIVED = [
  ['data T = A | B deriving (Eq, Ord, Enum, Bounded, Show, Read)', 'Enum', 'Enum T'],
  ['data T deriving Eq', 'Eq', 'Eq T'],
  ['data T a b = T [a] Int (Maybe a) deriving Eq', 'Eq', 'Eq a => Eq (T a b)'],
  ['data T a = T a a deriving Bounded', 'Bounded', 'Bounded a => Bounded (T a)'],
  ['data T a b = N | C a (T b a) deriving Show', 'Show', '(Show a, Show b) => Show (T a b)'],
  ['data T a = T (U a) deriving Eq ;; data U a = U (T a) a deriving Eq', 'Eq', 'Eq a => Eq (T a)'],
  ['data T a = F a | D (T (a, a)) deriving Eq', 'Eq', 'Eq a => Eq (T a)'],
  ['data T f a = T (f a) deriving Eq', 'Eq', 'Eq (f a) => Eq (T f a)'],
  ['data T a = T (Proxy a) deriving Eq', 'Eq', 'Eq (T a)'],
  ['data S a = S a ;; instance Ord a => Eq (S a) ;; data T a = T (S a) deriving Eq', 'Eq', 'Ord a => Eq (T a)'],
  ['data T a = T a deriving Ord ;; instance Show a => Eq (T a)', 'Ord', '(Ord a, Show a) => Ord (T a)'],
  ['type family F a ;; type instance F [a] = a ;; data T a = T (F [a]) deriving Eq', 'Eq', 'Eq a => Eq (T a)'],
  ['data T :: Type -> Type where { T :: a -> T a } deriving Show', 'Show', 'Show a => Show (T a)'],
  ['data T a = L | N (T a) a [T a] deriving (Functor, Foldable, Traversable)', 'Traversable', 'Traversable T'],
  ['data T f g a = T (f (g a)) deriving Functor', 'Functor', '(Functor f, Functor g) => Functor (T f g)'],
  ['newtype T r a = T ((a -> r) -> r) deriving Functor', 'Functor', 'Functor (T r)'],
  ['newtype T s m a = T (s -> m (a, s)) deriving Functor', 'Functor', 'Functor m => Functor (T s m)'],
  ['newtype T a = T (forall f. Functor f => f a) deriving Functor', 'Functor', 'Functor T'],
  ['data S a = S a ;; instance a ~ Int => Eq (S a) ;; data T = T (S Int) deriving Eq', 'Eq', 'Eq T'],
  ['type family F a ;; type instance F Int = Bool ;; data T = T [F Int] deriving Eq', 'Eq', 'Eq T'],
  [
    'type family F a :: Type -> Type ;; type instance F Int = [] ;; data T a = T (F Int a) deriving Eq',
    'Eq',
    'Eq a => Eq (T a)',
  ],
  [
    'data T a = T (U a) deriving Eq ;; data U a = U (V a) deriving Eq ;; data V a = V (T a) a deriving Eq',
    'Eq',
    'Eq a => Eq (T a)',
  ],
  ['data T p a b = T (p a b) deriving Functor', 'Functor', 'Functor (p a) => Functor (T p a)'],
  ['newtype T a = T a deriving Num', 'Num', 'Num a => Num (T a)'],
  ['newtype T m a = T (m a) deriving (Functor, Applicative, Monad)', 'Monad', 'Monad m => Monad (T m)'],
  ['class C a ;; instance C Int ;; newtype T = T Int deriving C', 'C', 'C T'],
];

export const ACCEPTED = [
  'class C a ;; instance C [Int] ;; instance C [Bool] ;; instance C Maybe',
  'class C a b ;; instance C a Int ;; instance C a Bool',
  'type family F a b ;; type instance F a Int = [a] ;; type instance F Int b = [b]',
  'type family F a b ;; type instance F _ _ = Int',
  'class C a where { m :: D b => a -> b } ;; class C a => D a',
  'class A a ;; class A a => B a ;; class A a => C a ;; class (B a, C a) => D a',
  'data T a b where { K :: { x :: a } -> T a b; L :: forall d c. { x :: c } -> T c d }',
  'x :: Proxy Maybe -> Proxy Int ;; x _ = Proxy',
  'x :: Eq (forall a. a) => Int ;; x = x',
  'type family F a b ;; type instance F Int Int = Int ;; type instance F Int Bool = Bool',
  'type P :: (Type -> Constraint) -> Type ;; data P c = P',
  'x = Proxy @Maybe',
  'x = Just @_ True',
];

/** A module, and what its error says. */
export const REJECTED: [string, RegExp][] = [
  ['data T = T Maybe', /Maybe has kind Type -> Type, but a type of kind Type is expected/],
  ['data T = T (Int Int)', /Int is given too many arguments/],
  ['data T f = T (f Int) f', /f has kind Type -> Type/],
  ['data T f a = T (f a) f', /f has kind k -> Type/],
  ['data T a = T (a a)', /infinite kind/],
  ['data T (a :: k) = T a', /a has kind k/],
  ['data T :: Type -> Constraint', /must end in Type/],
  ['data T a where { A :: T Int; B :: T Maybe }', /Maybe has kind/],
  ['data T a where { A :: Maybe a }', /must return/],
  ['data T a where { A :: T (forall a. a) }', /polymorphic type/],
  ['data T = A { x :: Int } | B { x :: Bool }', /field x has different types/],
  ['newtype T = forall a. T a', /newtype/],
  ['newtype T = T Int Int', /exactly one field/],
  ['newtype T a = Eq a => T a', /context/],
  ['type S = Maybe Maybe', /Maybe has kind/],
  ['class C a where { m :: a -> a Int }', /too many arguments/],
  ['class C a b ;; class C a => D a', /too few arguments/],
  ['class C a => C a', /superclasses/],
  ['class B a => A a ;; class C a => B a ;; class A a => C a', /superclasses/],
  ['instance Functor Int', /Int has kind Type, but a type of kind Type -> Type/],
  ['data T f = T (f Int) ;; instance Eq f => Eq (T f)', /f has kind/],
  ['instance Eq Int', /already an instance Eq Int/],
  ['class C a ;; instance C [a] ;; instance Eq b => C [b]', /already an instance/],
  ['data T = T deriving (Eq, Eq)', /already an instance/],
  ['data T = T deriving Eq ;; instance Eq T', /already an instance/],
  ['class C a ;; instance C [forall a. a]', /polymorphic type/],
  ['class C a ;; type family F a ;; instance C [F a]', /type family/],
  ['type family F a ;; type instance F Maybe = Int', /Maybe has kind/],
  ['type family F a ;; type instance F Int = Maybe', /Maybe has kind/],
  ['type family F a ;; type instance F Int = forall a. a', /polymorphic type/],
  ['type family F a ;; type instance F (F a) = Int', /type family/],
  ['type family F a ;; type instance F [a] = a ;; type instance F [Int] = Bool', /conflict/],
  ['type family F a ;; type instance F Int = Bool ;; type instance F a = a', /conflict/],
  ['type family F a ;; type instance F a = a ;; type instance F Int = Bool', /conflict/],
  ['data T = T (Int -> Int) deriving Eq', /cannot derive Eq T: there is no instance Eq \(Int -> Int\)/],
  ['data T = T (forall a. a) deriving Eq', /no instance/],
  ['type family F a ;; data T a = T (F a) deriving Eq', /no instance Eq \(F a\)/],
  ['data T = T deriving Ord', /no instance Eq T/],
  ['data T f = T (f Int) deriving Eq', /no instance Eq \(f Int\)/],
  ['data T f a = T (f (f a)) deriving Eq', /no instance/],
  ['data T f a = T (f a a) deriving Eq', /no instance/],
  ['data T = T Int deriving Enum', /enumeration/],
  ['data T deriving Enum', /enumeration/],
  ['data T = A Int | B deriving Bounded', /exactly one constructor/],
  ['data T = T Int deriving Num', /not a stock/],
  ['newtype T = T Bool deriving Num', /no instance Num Bool/],
  ['data T = forall a. Show a => T a deriving Show', /existential/],
  ['data T a where { A :: T Int } deriving Eq', /refined/],
  ['data T = T deriving Functor', /too few parameters/],
  ['data T f = T (f Int) deriving Functor', /T has kind/],
  ['data T a = T (a -> Int) deriving Functor', /argument of a function/],
  ['data T a = T (Int -> a) deriving Foldable', /function type/],
  ['data T a = T (Either a Int) deriving Functor', /last argument/],
  ['data T a = T a deriving Traversable', /no instance Functor T/],
  ['class C a b ;; newtype T = T Int deriving C', /one parameter/],
];

/** GHC reports these only where the instances are used. OutsideIn(X) needs axioms that do not overlap. */
export const OVERLAPPING = [
  'class C a ;; instance C [a] ;; instance C [Int]',
  'class C a ;; instance C Int ;; instance C a',
  'class C a ;; instance C a ;; instance C Int',
  'class C a b ;; instance C a Int ;; instance C Bool b',
  'class C a ;; instance C (f a) ;; instance C (Either a b)',
  'class C a b ;; instance C a b ;; instance C a a',
];

/** The declarations stand, and only the binding `x` fails. */
export const ILL_KINDED: [string, RegExp][] = [
  ['x :: Maybe ;; x = x', /Maybe has kind/],
  ['x :: Functor f => f -> Int ;; x = x', /f has kind/],
  ['x = (x :: Either Int)', /Either Int has kind Type -> Type/],
  ['x :: forall f. f Int -> Int ;; x y = (undefined :: f)', /f has kind/],
  ['x = Proxy @(Int Int)', /too many arguments/],
  ['x :: (Maybe ~ Int) => Int ;; x = x', /Int has kind/],
];
