\ Printing quads. After its first line, Q. is the manual's definition, token for
\ token. That line hands LONG-Q. the values that the definition would misprint.

: LONG-Q. ( q -- )
\ Our addition, which prints a signed quad by dividing all four cells for every digit. It is slower than the manual's
\  method, but right for every value in every base.
\ role: study
\ does: LONG-Q. printed {printed}.
  >R R QABS <#
  \ >R The sign of a quad is in its top cell, which is saved for the end.
  \ R [number:q] A copy makes the quad whole again.
  \ QABS Digits are made from unsigned numbers.
  \ <# Every picture starts this way.
  BEGIN BASE @ UQ/MOD 4 ROLL
  \ BASE Dividing by the base splits off the last digit.
  \ @ [base] This is what # does, but on four cells.
  \ UQ/MOD The quotient is a whole quad, so it cannot overflow.
  \ 4 [cells in a quad] The remainder lies under that many.
  \ ROLL [digit value] It is the next digit, and digits come out right to left.
        0 # 2DROP
        \ 0 [digit value:ud] As a double, the digit is something that # can take.
        \ # It is less than the base, so one # uses it up.
        \ 2DROP The quotient is on top again.
        2OVER 2OVER OR OR OR 0=
        \ 2OVER The test will use up a copy of the quad; this is its low double.
        \ 2OVER [copy:q] This is its high double.
        \ OR [any bits left:u] A quad is zero only if all four cells are.
        \ OR [any bits left:u] That covers three of them.
        \ OR [any bits left:u] That covers all four.
        \ 0= [finished?:f] {>0?Nothing is left to convert|There are digits still to come}.
  UNTIL 2DROP R> -ROT SIGN
  \ UNTIL {0?The quad is used up|{1:uq} still has digits to give}.
  \ 2DROP [used up:ud] #> expects a double, so half of the zero quad goes.
  \ R> [kept for its sign] This is the top cell of the original quad.
  \ -ROT SIGN looks for it under the double.
  \ SIGN Whatever is held last will be printed first.
  #> TYPE SPACE ;
  \ #> The picture is complete.
  \ TYPE Only now does anything reach the screen.
  \ SPACE The space keeps one number apart from the next.

: Q. ( q -- )
\ Prints a signed quad and a space. # takes only doubles, so Q. cuts the quad into pieces of nine digits. The first
\  line is ours, and the rest is the manual's.
\ role: study
\ does: Q. printed {printed}.
  BEYOND-Q.? IF LONG-Q. EXIT THEN
  \ BEYOND-Q.? This line is not in the manual, whose method fails from 2147483648 billion up, and from one billion up in any base but ten.
  \ IF {0?The manual's definition cannot be trusted with this, so a slower word takes over|The rest is the manual's own
  \  definition}.
  \ LONG-Q. The manual's Q. has no such fallback.
  \ EXIT The number is printed, so the manual's method is skipped.
  >R R QABS <#
  \ >R The sign of a quad is in its top cell, which is saved for the end.
  \ R [number:q] R is Fig-Forth's name for R@. The copy makes the quad whole again.
  \ QABS DU/ and # know only unsigned numbers.
  \ <# One picture collects all the pieces.
  BEGIN 1000000000. DU/ 2SWAP 2OVER OR
  \ 1000000000. [a billion:ud] This is the largest power of ten that fits in a double.
  \ DU/ [this piece:ud, billions:ud] The remainder is less than a billion, so it is small enough for #.
  \ 2SWAP # works on the top double, so the billions wait underneath.
  \ 2OVER How this piece is written depends on whether another will go in front of it.
  \ OR [more in front?:f] A double is zero only if both its cells are.
    IF 9 0 DO # LOOP
    \ IF {0?More digits will go in front, so this piece needs all nine, leading zeros too|This is the leftmost piece, so it gets no leading zeros}.
    \ 9 [digits in a piece] A billion has nine zeros.
    \ 0 [first index] The loop counts from here.
    \ DO The loop keeps two cells on the return stack, its limit and its index, above the saved sign.
    \ # # makes a digit even from zero, which keeps the zeros in the middle of the number.
    \ LOOP {looping?The piece is not complete yet|All nine digits are held}.
    ELSE #S THEN
    \ ELSE The other case is for the leftmost piece.
    \ #S It stops as soon as the piece is used up.
    2DROP 2DUP OR
    \ 2DROP That was the piece, now used up.
    \ 2DUP The test will use up a copy of the billions.
    \ OR [any billions?:f] Any that are left still have to be converted.
  WHILE D->Q REPEAT
  \ WHILE {0?{1:ud} is still to be converted|Every piece is done, and the double zero stays for #> to drop}.
  \ D->Q DU/ needs a quad again. D->Q extends a sign, which is why the billions must fit in a signed double.
  \ REPEAT = Back to BEGIN, with {0:uq} left to convert. || The loop goes round once for every piece.
  R> 0< IF &2D HOLD THEN
  \ R> [kept for its sign] This is the top cell of the original quad.
  \ 0< [negative?:f] Only its top bit matters.
  \ IF {0?A minus is needed|Q. never writes a plus}.
  \ &2D [minus sign:c] The & means hex, and hex 2D is the code of "-".
  \ HOLD What is held last is printed first.
  #> TYPE SPACE ;
  \ #> The picture is complete.
  \ TYPE Only now does anything reach the screen.
  \ SPACE The space keeps one number apart from the next.
