\ Words that programs use around their conversions.

PRIMITIVES +DO -DO U+DO U-DO -LOOP FOR NEXT ?LEAVE ?EXIT ?DUP-IF ?DUP-0=-IF
PRIMITIVES D0> D0<> D0<= D0>= DU> DU<= DU>= UMIN UNDER+ 2TUCK CLEARSTACK
PRIMITIVES SKIP STR= STR< STRING-PREFIX? S+ +PLACE .\" DUMP MS 2, ]L [IFDEF] [IFUNDEF]
PRIMITIVE = U=
PRIMITIVE <> U<>
PRIMITIVE D= DU=
PRIMITIVE D<> DU<>
PRIMITIVE PARSE-NAME PARSE-WORD
PRIMITIVE PARSE-NAME NAME
PRIMITIVE [THEN] [ENDIF]

VARIABLE CSP
\ A variable: the depth of the stack that !CSP noted.

: !CSP ( -- )
\ Notes how deep the stack is, for ?CSP.
  DEPTH CSP ! ;

: ?CSP ( -- )
\ Throws -22 unless the stack is as deep as it was at !CSP.
  DEPTH CSP @ <> 22 NEGATE AND THROW ;

: ?DNEGATE ( d1 flag -- d2 )
\ Negates the double if the flag is true. Unlike F83's word of this name, it takes any value but 0 as true.
  IF DNEGATE THEN ;

: SGN ( n1 -- n2 )
\ Leaves -1 for a negative number, 0 for zero and 1 for a positive one.
  DUP 0< SWAP 0> - ;

: CHAR- ( addr1 -- addr2 )
\ Moves an address back by one character.
  1- ;

: C@+ ( addr1 -- addr2 char )
\ Fetches the character at an address, and leaves the next address under it.
  DUP 1+ SWAP C@ ;

: STRING, ( addr len -- )
\ Adds a text to the dictionary, after a byte that holds its length.
  HERE OVER 1+ ALLOT PLACE ;

: S, ( addr len -- )
\ Adds a counted text to the dictionary, and pads it to a whole number of cells.
  STRING, ALIGN ;
