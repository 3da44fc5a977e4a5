{-# LANGUAGE MagicHash #-}
#^^^^^^^^^^^^^^^^^^^^^^^^^ macro
module Shop.Cart (total) where
#^^^^^ keyword
#      ^^^^^^^^^ namespace
#                        ^^^^^ keyword
import qualified Data.Map as M hiding (map)
#      ^^^^^^^^^ keyword
#                ^^^^^^^^ namespace
#                         ^^ keyword
#                            ^ namespace
#                              ^^^^^^ keyword
import Data.Set qualified as S
#               ^^^^^^^^^ keyword
#                         ^^ keyword
#                            ^ namespace
#if MIN_VERSION_base(4,9,0)
#^^^^^^^^^^^^^^^^^^^^^^^^^^ macro
newtype Cart a = Cart [a] deriving stock Show
#       ^^^^ type.declaration
#                ^^^^ type
#                                  ^^^^^ keyword
type family Item a
#    ^^^^^^ keyword
total :: forall a. Cart a -> Int
#^^^^ function.declaration
#     ^^ operator
#        ^^^^^^ keyword
#                            ^^^ type.defaultLibrary
total as family = M.size as `div` x' M.! Just True
#     ^^ none
#        ^^^^^^ none
#                 ^^ namespace
#                   ^^^^ function
#                            ^^^ function
#                                 ^^ identifier
#                                    ^^ namespace
#                                      ^ operator
#                                        ^^^^ enumMember
#                                             ^^^^ .readonly
foreign import ccall unsafe "sin" sine :: Double
#^^^^^^ keyword
#              ^^^^^ keyword
#                    ^^^^^^ keyword
#                                 ^^^^ function.declaration
n = [1..0xFF] ++ [1_000, 2.5e-3, 0b10, I# 3#]
#    ^ number
#     ^^ operator
#       ^^^^ number
#                 ^^^^^ number
#                        ^^^^^^ number
#                                ^^^^ number
#                                      ^^ type
#                                         ^^ number
