\ The parts of Fig-Forth that the conversion words and a learner's own words rest on.

PRIMITIVES ( \ : ; DUP DROP SWAP OVER ROT -ROT ?DUP PICK ROLL DEPTH 2DUP 2DROP 2SWAP 2OVER >R R>
PRIMITIVES + - * / MOD /MOD */ */MOD 1+ 2+ 3+ 4+ 1- 2- 3- 4- U/ ABS MIN MAX +- SQR
PRIMITIVES M* M/ M/MOD UD/MOD D+ D- DABS DMIN DMAX D+- 2SQR OV
PRIMITIVES S->Q D->Q DU* DU/ Q+ Q- QABS QMINUS Q+- 4SQR
PRIMITIVES = <> < > <= >= U< U> 0= 0< D= D< D> D0= WITHIN TRUE FALSE AND OR XOR 2* 2/ D2* D2/ SPLIT TOGGLE
PRIMITIVES @ ! C@ C! 2@ 2! 4@ 4! +! -! 2+! 2-! 4+! 4-! @! 2@! -> TO FILL ERASE CMOVE HERE ALLOT , C, STATE
PRIMITIVES EMIT TYPE SPACE SPACES CR BL COUNT -TRAILING WORD ASCII ." ABORT"
PRIMITIVES VARIABLE 2VARIABLE 4VARIABLE ARRAY CONSTANT 2CONSTANT +CONSTANT CREATE DOES> IMMEDIATE FORGET
PRIMITIVES ' ['] [ ] LITERAL [COMPILE] COMPILE EXECUTE EXIT RECURSE ABORT BYE
PRIMITIVES IF ELSE THEN BEGIN UNTIL AGAIN WHILE REPEAT DO ?DO LOOP +LOOP LEAVE UNLOOP I J
PRIMITIVES ?REFUSE BEYOND-Q.? UQ/MOD
PRIMITIVE R@ R
PRIMITIVE ?DUP -DUP
PRIMITIVE NEGATE MINUS
PRIMITIVE DNEGATE DMINUS
PRIMITIVE S>D S->D
PRIMITIVE UM* U*
PRIMITIVE >= =>
PRIMITIVE <= =<
PRIMITIVE CMOVE> -CMOVE
PRIMITIVE BLANK BLANKS
PRIMITIVE S" "
PRIMITIVE CREATE <BUILDS
PRIMITIVE 2LITERAL DLITERAL
PRIMITIVE THEN ENDIF

10 VARIABLE BASE
\ A variable: the base in which numbers are read and printed, from 2 to 36.
-1 VARIABLE DPL
\ A variable: how many digits followed the point in the last number read, or -1 if it had none.
0 VARIABLE HLD
\ A variable: the address of the newest character of the picture being built.

: PAD ( -- addr )
\ A scratch area 88 bytes above the dictionary. Pictures grow downwards from it, and it moves whenever HERE does.
\ gives: PAD:a
\ does: PAD is HERE + 88 = {>0:u}.
  HERE 88 + ;
  \ HERE Everything above the dictionary is free, so that is where scratch space goes.
  \ 88 [gap] The gap holds the interpreter's current token at its low end, and a picture at its high end.
  \ + Nothing reserves this address: it is worked out afresh each time.

: DECIMAL ( -- )
  10 BASE ! ;

: HEX ( -- )
  16 BASE ! ;
