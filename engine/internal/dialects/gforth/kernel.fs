\ The parts of Gforth that the conversion words and a learner's own words rest on.

PRIMITIVES ( \ : ; :NONAME DUP DROP SWAP OVER ROT -ROT NIP TUCK ?DUP PICK ROLL DEPTH NOOP
PRIMITIVES 2DUP 2DROP 2SWAP 2OVER 2ROT 2NIP >R R> R@ RDROP 2>R 2R> 2R@ 2RDROP
PRIMITIVES + - * / MOD /MOD */ */MOD 1+ 1- 2* 2/ NEGATE ABS MIN MAX
PRIMITIVES UM* M* UM/MOD UD/MOD FM/MOD SM/REM S>D D>S M+ M*/ UD*+
PRIMITIVES D+ D- DNEGATE DABS D2* D2/ DMIN DMAX D= D<> D< D> D<= D>= DU< D0= D0<
PRIMITIVES = <> < > <= >= U< U> U<= U>= 0= 0<> 0< 0> 0<= 0>= WITHIN TRUE FALSE
PRIMITIVES AND OR XOR INVERT LSHIFT RSHIFT
PRIMITIVES @ ! +! C@ C! 2@ 2! ON OFF FILL ERASE BLANK CMOVE CMOVE> MOVE
PRIMITIVES HERE ALLOT , C, ALIGN ALIGNED CELLS CELL+ CHARS CHAR+ UNUSED
PRIMITIVES EMIT TYPE SPACE SPACES CR PAGE BL ." .( KEY KEY? ACCEPT
PRIMITIVES COUNT BOUNDS /STRING -TRAILING COMPARE SEARCH SCAN TOUPPER TAKE-CHAR
PRIMITIVES CHAR [CHAR] S" S\" C" SLITERAL
PRIMITIVES STATE >IN SOURCE SOURCE-ID SOURCELINE# REFILL WORD PARSE PARSE-NAME EVALUATE
PRIMITIVES [IF] [ELSE] [THEN] [DEFINED] [UNDEFINED] ENVIRONMENT?
PRIMITIVES VARIABLE 2VARIABLE CONSTANT 2CONSTANT VALUE 2VALUE TO BUFFER: CREATE DOES> MARKER
PRIMITIVES DEFER IS ACTION-OF DEFER@ DEFER! IMMEDIATE RECURSIVE
PRIMITIVES ' ['] >BODY FIND [ ] LITERAL 2LITERAL POSTPONE [COMPILE] COMPILE, EXECUTE EXIT RECURSE
PRIMITIVES IF ELSE THEN BEGIN UNTIL AGAIN WHILE REPEAT CASE OF ENDOF ENDCASE
PRIMITIVES DO ?DO LOOP +LOOP LEAVE UNLOOP I I' J K
PRIMITIVES ABORT ABORT" THROW QUIT BYE ?NUMBER ?HOLD-ROOM ?NESTED
PRIMITIVE THEN ENDIF

VARIABLE BASE
\ A variable: the base in which integers are read and printed, unless a prefix says otherwise.
10 BASE !
VARIABLE DPL
\ A variable: how many digits followed the last point of the last number read, or -1 if it had none. Reading a float,
\  or failing to read a number, can change it too.
-1 DPL !

8 CONSTANT CELL
\ The size of a cell in bytes.

: DECIMAL ( -- )
  10 BASE ! ;

: HEX ( -- )
  16 BASE ! ;
  \ ! From here on, A to F are digits too, in either case.

: BASE-EXECUTE ( xt u -- )
\ Runs one word in another base, and then puts the old base back. Nothing that follows can be caught out by a forgotten HEX.
\ role: study transparent
\ does: BASE-EXECUTE ran a word in base {0:u}, and BASE is {$BASE} again.
  BASE @ >R BASE !
  \ BASE The base in force has to be saved before it is replaced.
  \ @ [old base] This is what to come back to.
  \ >R On the return stack it is out of the way, whatever the word takes or leaves.
  \ BASE Now the new base can go in.
  \ ! It will last for just one word.
  EXECUTE R> BASE ! ;
  \ EXECUTE That word started in base {^0:u}.
  \ R> This is the base from before.
  \ BASE It goes back where it came from.
  \ ! The caller will never know that it changed.

: PAD ( -- addr )
\ A scratch area above the dictionary, which moves whenever HERE does. In Gforth, pictures do not use it.
\ gives: PAD:a
\ does: PAD is {>0:u}, a little way above HERE.
  HERE 170 + ALIGNED ;
  \ HERE Everything above the dictionary is free, so that is where scratch space goes.
  \ 170 [gap] The gap leaves room for the text that WORD puts at HERE.
  \ + Nothing reserves this address: it is worked out afresh each time.
  \ ALIGNED That makes it fit for cells as well as characters.

: PLACE ( from len to -- )
\ Copies a string and leaves it at the address as a counted string.
\ does: PLACE copies {1:u#character} to {0:a}, after a byte for the count.{wrap 1:byte = {1:u}}
  2DUP 2>R 1+ SWAP MOVE 2R> C! ;

: PERFORM ( addr -- )
\ Runs the word whose execution token is stored at the address.
\ role: study transparent
  @ EXECUTE ;
  \ @ [execution token:a] The address only says where the token is kept.
  \ EXECUTE That is the word that was stored there.

: SAVE-INPUT ( -- position line 2 )
\ Notes how far the interpreter has come, for RESTORE-INPUT.
  >IN @ SOURCELINE# 2 ;

: RESTORE-INPUT ( position line 2 -- flag )
\ Goes back to a place that SAVE-INPUT noted. It fails, leaving true, if that was on another line.
  DROP SOURCELINE# <>
  IF DROP TRUE ELSE >IN ! FALSE THEN ;
