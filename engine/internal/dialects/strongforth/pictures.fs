\ The named pictures. They are ordinary words, written as a learner would write them.
\ A word or token with no note here has the one in ../common/notes.txt.

: MONEY ( SIGNED-DOUBLE -- )
  DUP 0< SWAP ABS
  \ DUP The test for the sign will use up a copy, both cells of it.
  \ 0< [negative?:f] The sign is kept as a FLAG, which is what SIGN wants.
  \ SWAP [cents:d] The flag will wait underneath until the digits are done.
  \ ABS # knows only unsigned numbers{>0<0?, and will read these bits as {>0:ud}|}.
  <# # # [CHAR] . HOLD
     #S [CHAR] $ HOLD
     \ [CHAR] Any CHARACTER can be held, but its bare code, 36, would be refused.
     SWAP SIGN #> TYPE ;
     \ SWAP The flag comes up from under the double, which is one item.

: DATE ( DOUBLE -- )
  <# # # # # [CHAR] / HOLD
     # # [CHAR] / HOLD
     # #S #> TYPE ;

: SIXTIETHS ( NUMBER-DOUBLE -- 1ST )
\ Holds a colon and two digits from 00 to 59, dividing the number by 60 on the way. It leaves BASE decimal, and its type
\  allows it only inside a picture.
  DECIMAL # 6 BASE ! #
  DECIMAL [CHAR] : HOLD ;

: TIME ( DOUBLE -- )
  BASE @ >R
  <# SIXTIETHS SIXTIETHS #S #> TYPE
  R> BASE ! ;

: PHONE ( DOUBLE -- )
  <# # # # # [CHAR] - HOLD # # #
  \ <# Ten digits can be too big for a signed double, so this picture takes any DOUBLE, and has no ABS and no SIGN.
     DUP 0<>
     \ DUP A picture is ordinary Forth, so it can make decisions.
     \ 0<> [digits left?:f] Anything left over is taken for an area code.
     IF [CHAR] - HOLD #S THEN
  #> TYPE ;

: THOUSANDS ( SIGNED-DOUBLE -- )
  DUP 0< SWAP ABS <# 0 >R
  \ DUP The test for the sign will use up a copy, both cells of it.
  \ 0< [negative?:f] The sign is kept as a FLAG, which is what SIGN wants.
  \ SWAP [number:d] The flag will wait underneath until the digits are done.
  \ ABS # knows only unsigned numbers{>0<0?, and will read these bits as {>0:ud}|}.
  BEGIN # DUP 0<>
  \ DUP The test will use up a copy of the double.
  \ 0<> [digits left?:f] A comma is wanted only if another digit will follow.
  WHILE R> 1+ DUP >R 3 MOD 0=
        IF [CHAR] , HOLD THEN
  REPEAT R> DROP
  SWAP SIGN #> TYPE ;
  \ SWAP The flag comes up from under the double, which is one item.
