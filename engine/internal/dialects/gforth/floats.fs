\ Floating point. Floats have a stack of their own, and are read and written in decimal.

CREATE FLOAT-STACK 1025 CELLS ALLOT
\ Our memory for the float stack: a cell that holds its depth, and then the floats, deepest first.

PRIMITIVES FDUP FDROP FSWAP FOVER FROT FNIP FTUCK FDEPTH F.S
PRIMITIVES F+ F- F* F/ F** FNEGATE FABS FMIN FMAX FLOOR FROUND FTRUNC FSQRT PI
PRIMITIVES FEXP FLN FLOG FALOG FSIN FCOS FTAN FASIN FACOS FATAN FATAN2
PRIMITIVES F= F<> F< F> F<= F>= F0= F0< F0> F0<> F0<= F0>= F~ F~ABS F~REL
PRIMITIVES FMOD F2* F2/ F**2 1/F FPICK FSINCOS FEXPM1 FLNP1 FSINH FCOSH FTANH FASINH FACOSH FATANH
PRIMITIVES D>F F>D S>F F>S NEAREST-FLOAT REPRESENT F.RDP F>STR-RDP F>BUF-RDP
PRIMITIVES F@ F! F, FVARIABLE FCONSTANT FLITERAL FLOATS FLOAT+ FALIGN FALIGNED

15 VALUE PRECISION
\ How many significant digits F. FS. and FE. work with.
\ gives: precision
\ does: PRECISION is {>0}.
CREATE FLOAT-DIGITS 256 ALLOT
\ Our buffer for the digits of the float being printed.

: SET-PRECISION ( u -- )
\ Sets how many significant digits F. FS. and FE. work with.
\ does: Floats will now be printed to {0:u#significant digit}.
  DUP 1 256 WITHIN 0=
  ABORT" the precision must be 1 to 255"
  TO PRECISION ;

: .ZEROS ( n -- )
\ Our helper that prints n zeros, or none if n is negative.
\ does: {0<1?No zeros are needed|.ZEROS printed {printed}}.
  0 MAX 0 ?DO [CHAR] 0 EMIT LOOP ;

: -ZEROS ( addr len1 -- addr len2 )
\ Shortens a string to leave out trailing zeros.
\ gives: length
\ does: -ZEROS leaves {>0:s}.
  BEGIN DUP
  WHILE 2DUP + 1- C@ [CHAR] 0 =
  WHILE 1- REPEAT THEN ;

: FLOAT>DIGITS ( -- addr len n true | false F: r -- )
\ Our helper that starts to print a float: it prints its sign, and leaves its digits and how many of them come before
\  the point. An infinity or a NaN is printed here, and leaves only false.
\ role: study
\ gives: finite?:f
\ does: {>0?The digits are {>2:s}, and {>1<1?the point comes before them|the point comes after {>1:n#place}}|This float
\  has no digits, so it printed as {printed}}.
  FLOAT-DIGITS PRECISION REPRESENT
  \ FLOAT-DIGITS Floats do not use # or the hold area.
  \ PRECISION A finite float will be rounded to this many digits.
  \ REPRESENT {>0?It gives bare decimal digits. The sign and the point are left to us|The false flag says that these
  \  are not digits}.
  0= IF 2DROP FLOAT-DIGITS
  \ 0= [no digits?:f] An infinity or a NaN has a name instead of digits.
  \ IF {0?The name is all there is to print|This is an ordinary number}.
  \ 2DROP The exponent and the sign mean nothing here.
  \ FLOAT-DIGITS The name is where the digits would have been.
        PRECISION 3 MIN TYPE
        \ PRECISION No more than this was stored.
        \ 3 [longest name] Gforth 0.7.3 allows three characters, so -inf loses its f.
        \ MIN [length] A lower precision cuts the name shorter still.
        \ TYPE No space follows.
        FALSE EXIT THEN
        \ FALSE [finite?:f] The caller has nothing more to do.
  IF [CHAR] - EMIT THEN
  \ IF {0?A float is printed from left to right, so its sign comes first|No sign is needed}.
  \ [CHAR] [minus sign:c] Even a zero can have one.
  \ EMIT The digits are those of the magnitude.
  FLOAT-DIGITS PRECISION ROT TRUE ;
  \ FLOAT-DIGITS [address of the digits:a] The caller gets the digits as a string.
  \ PRECISION [length] There are always this many, padded with zeros.
  \ ROT The place of the point goes on top.
  \ TRUE [finite?:f] There is a number to print.

: .WHOLE ( addr1 len1 n -- addr2 len2 )
\ Our helper that prints the first n digits and a point, making up with zeros if there are too few. It leaves the
\  digits not yet printed.
\ role: study
\ gives: address of the fraction:a, length
\ does: .WHOLE printed {printed}, which leaves {>0:s}.
  2DUP MIN TUCK - >R >R
  \ 2DUP More digits may be wanted than there are.
  \ MIN [digits to print] The string can give no more than its length.
  \ TUCK That count is needed again.
  \ - [zeros to add] {>0?These places are beyond the precision|There are enough digits}.
  \ >R The zeros come after the digits.
  \ >R The count is in the way of the string.
  OVER R@ TYPE R> /STRING
  \ OVER The digits are printed from their start.
  \ R@ Only the whole part is wanted yet.
  \ TYPE Those are the digits before the point.
  \ R> The same digits now come off the string.
  \ /STRING What remains is the fraction.
  R> .ZEROS [CHAR] . EMIT ;
  \ R> This is how many places are still unfilled.
  \ .ZEROS {0<1?The digits filled every place|Such zeros only show the size of the number}.
  \ [CHAR] [point:c] A float always gets a point, even with nothing after it.
  \ EMIT The whole part is complete.

: F. ( -- F: r -- )
\ Prints a float in plain decimal notation and a space. With no E in it, the result would be read back as a double, not as a float.
\ role: study
\ does: F. printed {printed}.
  FLOAT>DIGITS 0= IF EXIT THEN
  \ FLOAT>DIGITS BASE plays no part: the digits of a float are always decimal.
  \ 0= [done?:f] An infinity or a NaN has been printed already.
  \ IF {0?Nothing is left to do|It remains to place the point}.
  DUP 0> IF .WHOLE
  \ DUP The place of the point decides between two layouts.
  \ 0> [whole part?:f] {>0?At least one digit comes before the point|Its magnitude is less than 1}.
  \ IF {0?Those digits go first|It starts with a zero that is not among its digits}.
  \ .WHOLE Only the fraction is left.
  ELSE ." 0." NEGATE .ZEROS THEN
  \ ELSE That part is for a magnitude less than 1.
  \ ." The point never comes first.
  \ NEGATE [leading zeros] That many zeros lie between the point and the first digit.
  \ .ZEROS Now the digits will land in their proper places.
  -ZEROS TYPE SPACE ;
  \ -ZEROS Zeros at the end of a fraction say nothing.
  \ TYPE That is the fraction, if there is one.
  \ SPACE The space keeps one number apart from the next.

: .SCALED ( addr len n1 n2 -- )
\ Our helper that prints digits with a point after the first n1, and then the exponent n2.
\ role: study
\ does: .SCALED printed {printed}.
  >R .WHOLE TYPE ." E" R> . ;
  \ >R The exponent comes last.
  \ .WHOLE Only the fraction is left.
  \ TYPE Every digit of the precision is shown, zeros included.
  \ ." {$BASE=10?With this letter, the text can be read back as a float|The exponent will be in base {$BASE}, so this
  \  text may not read back as the same float}.
  \ R> It is time for the exponent.
  \ . It is printed like any integer, in BASE, although it counts powers of ten.

: FS. ( -- F: r -- )
\ Prints a float in scientific notation, with one digit before the point, and a space.
\ role: study
\ does: FS. printed {printed}.
  FLOAT>DIGITS IF 1 SWAP 1- .SCALED THEN ;
  \ FLOAT>DIGITS The digits of a float are always decimal.
  \ IF {0?It remains to place the point|An infinity or a NaN has been printed already}.
  \ 1 [digits before the point] Scientific notation always has one.
  \ SWAP The exponent makes up for moving the point.
  \ 1- [exponent] One place is accounted for by that digit.
  \ .SCALED The number is complete.

: FE. ( -- F: r -- )
\ Prints a float in engineering notation, with an exponent that is a multiple of 3, and a space.
\ role: study
\ does: FE. printed {printed}.
  FLOAT>DIGITS IF 1- DUP 3 MOD
  \ FLOAT>DIGITS The digits of a float are always decimal.
  \ IF {0?It remains to place the point|An infinity or a NaN has been printed already}.
  \ 1- [exponent] This would be the exponent with one digit before the point.
  \ DUP It may not be a multiple of 3.
  \ 3 [step] Thousands, millions and so on are three places apart.
  \ MOD [excess] Division rounds down, so this is 0, 1 or 2 even for a negative exponent.
    TUCK - SWAP 1+ SWAP .SCALED THEN ;
    \ TUCK The excess changes both the exponent and the place of the point.
    \ - [exponent] Now it is a multiple of 3.
    \ SWAP What the exponent lost, the digits must gain.
    \ 1+ [digits before the point] There are one, two or three.
    \ SWAP The exponent goes on top.
    \ .SCALED The number is complete.
