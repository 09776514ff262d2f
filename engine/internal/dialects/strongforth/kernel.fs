\ The parts of StrongForth that the conversion words rest on. The primitives are
\ defined in Go; everything here passes the same type check as a learner's code.

10 BASE !

400 CAST CDATA -> CHARACTER CONSTANT TRANS-BOTTOM
\ The lowest address of the transient area, the 34 bytes in which pictures are built.
TRANS-BOTTOM 34 + CONSTANT TRANS-TOP
\ The address just past the transient area. Pictures grow downwards from it, and it never moves.
TRANS-TOP VARIABLE >TRANS
\ A variable: the address of the newest character of the picture being built.
32 CAST CHARACTER CONSTANT BL
\ The space, as a CHARACTER, so that . prints a space and not 32.
\ gives: blank:c

: DECIMAL ( -- )
  10 BASE ! ;
  \ BASE Its type says that it points at an UNSIGNED, and ! will store nothing else there.

: HEX ( -- )
  16 BASE ! ;

: CR ( -- )
\ Starts a new line, by printing a carriage return and a line feed.
\ does: CR starts a new line.
  13 EMIT 10 EMIT ;
  \ 13 [carriage return] EMIT takes any INTEGER, so a code needs no cast.
  \ EMIT This moves back to the left margin.
  \ 10 [line feed] A new line takes two characters.
  \ EMIT This moves down a line.

: SPACE ( -- )
\ Prints one space.
\ does: SPACE prints 1 space.
  BL EMIT ;
  \ BL A space cannot be written after CHAR, so it has a name.
  \ EMIT A CHARACTER is a kind of INTEGER, which is what EMIT wants.

: SPACES ( INTEGER -- )
\ Prints that many spaces, or none if the number, read as signed, is negative.
\ does: {0<1?SPACES reads its count as signed, and prints nothing for {0:n}|SPACES prints {0:n#space}}.
  CAST SIGNED +0 MAX +0 ?DO SPACE LOOP ;
  \ CAST Callers may pass either kind of number, but a count below zero has to be noticed.
  \ +0 [least count] The plus makes it SIGNED. MAX would refuse a plain 0, which is UNSIGNED.
  \ MAX [count] {1<0?A negative count has become zero|Only a negative count would change}.
  \ +0 [first index] The start of a loop must have the same type as its limit.
  \ ?DO Unlike DO, it can run no times at all.
  \ SPACE Each turn prints one.
  \ LOOP {looping?More spaces are due|That was the last space}.

: ." ( -- )
\ Prints the text up to the next quote, now or when the definition runs.
\ does: ." has read its text: to print at once, or, in a definition, to compile with a TYPE.
  STATE @
  IF POSTPONE " POSTPONE TYPE
  ELSE [CHAR] " PARSE TYPE
  THEN ; IMMEDIATE

: .( ( -- )
\ Prints the text up to the next ), now or when the definition runs.
\ does: .( has read its text: to print at once, or, in a definition, to compile with a TYPE.
  STATE @
  IF [CHAR] ) PARSE
     POSTPONE SLITERAL POSTPONE TYPE
  ELSE [CHAR] ) PARSE TYPE
  THEN ; IMMEDIATE

: TRANSIENT ( CCONST -> CHARACTER UNSIGNED -- CDATA -> 2ND 3RD )
\ Copies a string of up to 34 characters from the CONST area to the transient area. It lasts until a picture grows over it.
\ gives: address of the copy:a, length
\ does: TRANSIENT copies {>0:s} to TRANS-BOTTOM.
  TUCK TRANS-BOTTOM SWAP MOVE
  TRANS-BOTTOM SWAP ;

: TRANSIENT ( CFAR-ADDRESS -> CHARACTER UNSIGNED -- CDATA -> 2ND 3RD )
\ Copies a string of up to 34 characters from a full address to the transient area.
\ gives: address of the copy:a, length
\ does: TRANSIENT copies {>0:s} to TRANS-BOTTOM.
  TUCK TRANS-BOTTOM SWAP MOVE
  TRANS-BOTTOM SWAP ;
