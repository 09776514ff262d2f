\ The parts of wfroth that the conversion words and a learner's own words rest on.

PRIMITIVES ( \ : ; DUP DROP SWAP OVER ROT -ROT NIP TUCK ?DUP PICK ROLL DEPTH 2DUP 2DROP 2SWAP 2OVER >R R> R@
PRIMITIVES + - * / MOD /MOD U/MOD */ */MOD 1+ 1- 2* 2/ NEGATE ABS MIN MAX
PRIMITIVES = <> < > <= >= U< U> 0= 0<> 0< 0> WITHIN TRUE FALSE AND OR XOR INVERT LSHIFT RSHIFT
PRIMITIVES >A A> A+ @ ! +! C@ C! HERE ALLOT , C, CELLS CELL+
PRIMITIVES EMIT TYPE SPACE SPACES CR BL ASCII " ." SZ-LENGTH ABORT"
PRIMITIVES VARIABLE CONSTANT CREATE IMMEDIATE FORGET
PRIMITIVES ' ['] [ ] LITERAL POSTPONE EXECUTE EXIT RECURSE ABORT BYE
PRIMITIVES IF ELSE THEN BEGIN UNTIL AGAIN WHILE REPEAT DO ?DO LOOP +LOOP LEAVE UNLOOP I J
PRIMITIVES ?ROOM ?ACCEPT

VARIABLE BASE
\ A variable: the base in which numbers are read and printed, from 2 to 36. Like every variable here, it puts its address in the A register and nothing on the stack.
BASE 10 !
VARIABLE HLD
\ A variable: the address of the newest character of the picture being built.
VARIABLE NEGATIVE
\ A variable of ours: true if the number given to the last <# was negative. SIGN consults it.
0 >A

\ A picture has 80 bytes below PAD. The bytes from PAD up take its closing zero, and serve as scratch space.

HERE 80 ALLOT HERE 128 ALLOT
CONSTANT PAD
\ The end of the fixed buffer in which pictures are built. The zero that ends the text goes here.
\ gives: PAD:a
\ effect: -- addr
CONSTANT PAD-LIMIT
\ Our name for the lowest address that a picture may reach, 80 bytes below PAD.
\ gives: PAD-LIMIT:a
\ effect: -- addr

: DECIMAL ( -- )
\ Reads and prints numbers in base ten from now on. It leaves A pointing at BASE.
  BASE 10 ! ;
  \ BASE The address is in A and not on the stack, so it can come before the value.

: HEX ( -- )
\ Reads and prints numbers in base sixteen from now on. It leaves A pointing at BASE.
  BASE 16 ! ;
  \ BASE The address is in A and not on the stack, so it can come before the value.
  \ ! From here on, A to F are digits too, in either case.

: BINARY ( -- )
\ Reads and prints numbers in base two from now on. It leaves A pointing at BASE.
\ does: BASE is now {$BASE}.
  BASE 2 ! ;
  \ BASE The address is in A and not on the stack, so it can come before the value.
  \ 2 [new base] This number was converted when BINARY was compiled, so it is two whatever BASE is now.
  \ ! From here on, the only digits are 0 and 1.

: OCTAL ( -- )
\ Reads and prints numbers in base eight from now on. It leaves A pointing at BASE.
\ does: BASE is now {$BASE}.
  BASE 8 ! ;
  \ BASE The address is in A and not on the stack, so it can come before the value.
  \ 8 [new base] This number was converted when OCTAL was compiled, so it is eight whatever BASE is now.
  \ ! From here on, 8 and 9 are no longer digits.
