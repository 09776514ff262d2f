\ The parts of F83 that the conversion words and a learner's own words rest on.

PRIMITIVES ( \ : ; DUP DROP SWAP OVER ROT -ROT NIP TUCK ?DUP PICK ROLL DEPTH
PRIMITIVES 2DUP 2DROP 2SWAP 2OVER 2ROT >R R> R@ NOOP
PRIMITIVES + - * / MOD /MOD */ */MOD 1+ 1- 2+ 2- 2* 2/ U2/ NEGATE ABS MIN MAX
PRIMITIVES UM* UM/MOD M* M+ S>D D+ D- DNEGATE DABS D2* D2/ DMIN DMAX D= D< D> DU< D0=
PRIMITIVES = <> < > <= >= U< U> U<= U>= 0= 0<> 0< 0> 0<= 0>= TRUE FALSE AND OR XOR
PRIMITIVES @ ! +! C@ C! 2@ 2! ON OFF FILL ERASE BLANK CMOVE CMOVE> MOVE HERE ALLOT , C, STATE >IN
PRIMITIVES EMIT TYPE SPACE SPACES CR BL COUNT BOUNDS /STRING -TRAILING WORD PARSE ASCII ." .( ABORT"
PRIMITIVES VARIABLE 2VARIABLE CONSTANT 2CONSTANT CREATE DOES> DEFER IS IMMEDIATE RECURSIVE FORGET
PRIMITIVES ' ['] >BODY FIND [ ] LITERAL [COMPILE] COMPILE EXECUTE EXIT RECURSE ABORT BYE ?MISSING
PRIMITIVES IF ELSE THEN BEGIN UNTIL AGAIN WHILE REPEAT DO ?DO LOOP +LOOP LEAVE I J
PRIMITIVE ( (S
PRIMITIVE INVERT NOT
PRIMITIVE S" "
PRIMITIVE 2LITERAL DLITERAL
PRIMITIVE FM/MOD M/MOD
PRIMITIVE M* *D
PRIMITIVE UM* U*D
PRIMITIVE BYE QUIT

0 CONSTANT 0
\ It is found in the dictionary, so it is never converted and leaves DPL alone.
1 CONSTANT 1
\ It is found in the dictionary, so it is never converted and leaves DPL alone.
2 CONSTANT 2
\ It is found in the dictionary, so it means two even in binary.
3 CONSTANT 3
\ It is found in the dictionary, so it means three even in binary.

11396 FIXED BASE
\ A variable: the base in which numbers are read and printed, from 2 to 72.
10 BASE !
3054 FIXED DPL
\ A variable: how many digits followed the last punctuation mark of the last number read, or -1 if it had none.
-1 DPL !
11398 FIXED HLD
\ A variable: the address of the newest character of the picture being built.
VARIABLE CAPS
\ A variable: while it is true, the interpreter upper-cases each token before it looks it up or converts it.
CAPS ON

: PAD ( -- addr )
\ A scratch area 80 bytes above the dictionary. Pictures grow downwards from it, and it moves whenever HERE does.
\ gives: {0=top?|old }PAD:a
\ does: PAD is HERE + 80 = {>0:u}.
  HERE 80 + ;
  \ HERE Everything above the dictionary is free, so that is where scratch space goes.
  \ 80 [gap] The gap holds the interpreter's current token at its low end, and a picture at its high end.
  \ + Nothing reserves this address: it is worked out afresh each time.

: DECIMAL ( -- )
  10 BASE ! ;

: HEX ( -- )
  16 BASE ! ;
  \ ! From here on, the digits are 0 to 9 and A to F.

: OCTAL ( -- )
\ Reads and prints numbers in base eight from now on.
\ does: BASE is now {$BASE}.
  8 BASE ! ;
  \ 8 [new base] This number was converted when OCTAL was compiled, so it is eight whatever BASE is now.
  \ BASE One variable serves both for reading and for printing.
  \ ! From here on, the digits are 0 to 7.

: MU/MOD ( ud1 u -- rem ud2 )
\ Divides an unsigned double by a cell, leaving the remainder under a double quotient. It is long division with cells
\  for digits.
\ role: divides
\ gives: remainder:u, quotient:ud
\ does: {calc >0:ud,>2:u = {1:ud} ÷ {0:u}}.
  TUCK 0 SWAP UM/MOD >R
  \ TUCK The divisor is needed twice, once for each cell of the double.
  \ 0 With a zero on top, the high cell becomes a double by itself.
  \ SWAP UM/MOD wants the divisor on top.
  \ UM/MOD [carried down:u, high cell of the quotient:u] The high cell goes first, as the leftmost digit does in long
  \  division.
  \ >R That half of the answer waits until the other is known.
  SWAP UM/MOD R> ;
  \ SWAP What was left over now sits on the low cell, and the two make a double.
  \ UM/MOD [remainder:u, low cell of the quotient:u] The carry is below the divisor, so this quotient always fits in a
  \  cell.
  \ R> The two halves of the quotient are together, above the remainder.

: BETWEEN ( n low high -- flag )
\ True if n is at least low and at most high, all signed.
\ gives: in range?:f
\ does: {2:n} is {>0?|not }between {1:n} and {0:n}.
  2 PICK < -ROT < OR 0= ;
  \ 2 There are two ways to be outside a range, so n is needed twice.
  \ PICK The copy is for the upper bound.
  \ < [too high?:f] This is true when n is above the range.
  \ -ROT That answer waits underneath.
  \ < [too low?:f] This is true when n is below the range.
  \ OR [outside?:f] Either is enough to put n outside.
  \ 0= Inside is the opposite of outside.

: WITHIN ( n low high -- flag )
\ True if n is at least low and less than high, all signed.
\ gives: in range?:f
\ does: {2:n} is {>0?|not }in the range from {1:n} to just below {0:n}{0=-32768?, which wraps round to 32767|}.
  1- BETWEEN ;

: ?NEGATE ( n1 n2 -- n3 )
\ Negates n1 if n2 is negative.
  0< IF NEGATE THEN ;

: ?DNEGATE ( d1 n -- d2 )
\ Negates the double if n is negative.
  0< IF DNEGATE THEN ;

: PLACE ( from len to -- )
\ Copies a string and leaves it at the address as a counted string.
\ does: PLACE copies {1:u#character} to {0:a}, with the count in front.{wrap 1:byte = {1:u}}
  2DUP >R >R 1+ SWAP MOVE R> R> C! ;

: PERFORM ( addr -- )
\ Runs the word whose execution token is stored at the address.
\ role: study transparent
  @ EXECUTE ;
