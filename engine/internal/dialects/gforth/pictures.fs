\ The named pictures. They are ordinary words, written as a learner would write them.
\ A word or token with no note here has the one in ../common/notes.txt.

: MONEY ( d -- )
  TUCK DABS
  <# # # [CHAR] . HOLD
     #S [CHAR] $ HOLD
     ROT SIGN #> TYPE ;

: DATE ( ud -- )
  <# # # # # [CHAR] / HOLD
     # # [CHAR] / HOLD
     # #S #> TYPE ;

: SIXTIETHS ( ud1 -- ud2 )
  DECIMAL # 6 BASE ! #
  DECIMAL [CHAR] : HOLD ;

: TIME ( ud -- )
  BASE @ >R
  <# SIXTIETHS SIXTIETHS #S #> TYPE
  R> BASE ! ;

: PHONE ( ud -- )
  <# # # # # [CHAR] - HOLD # # #
  \ <# A phone number is never negative, so this picture has no DABS and no SIGN.
     2DUP OR
     IF [CHAR] - HOLD #S THEN
  #> TYPE ;

: THOUSANDS ( d -- )
  TUCK DABS <# 0 >R
  BEGIN # 2DUP OR
  WHILE R> 1+ DUP >R 3 MOD 0=
        IF [CHAR] , HOLD THEN
  REPEAT R> DROP
  ROT SIGN #> TYPE ;
