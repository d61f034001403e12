module Data.IORef where

import Data.Kind (Type)

data IORef (a :: Type) deriving (Eq)

newIORef :: a -> IO (IORef a)
readIORef :: IORef a -> IO a
writeIORef, atomicWriteIORef :: IORef a -> a -> IO ()
modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
