using T = A<B<C<D<E<F<G<H<int
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
>>>>>>>>;
#^^^^^^^ operator
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
  , 2>>>>>>>>;
#   ^ number
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
auto s = R"(
#        ^^^ string
=======
#^^^^^^ string
)";
