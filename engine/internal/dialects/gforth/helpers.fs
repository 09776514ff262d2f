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
