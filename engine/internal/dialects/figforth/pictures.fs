\ The named pictures. They are ordinary words, written as a learner would write them.
\ A word or token with no note here has the one in ../common/notes.txt.

: MONEY ( d -- )
  SWAP OVER DABS
  \ SWAP [kept for its sign, low cell:u] The sign is in the high cell, so that cell goes underneath, to wait for SIGN.
  \ OVER [cents:d] A copy of it on top makes the double whole again.
  <# # # ASCII . HOLD
     #S ASCII $ HOLD
     SIGN #> TYPE ;
     \ SIGN It reached under the two zeros by itself, so there is no ROT before it.

: DATE ( ud -- )
  <# # # # # ASCII / HOLD
     # # ASCII / HOLD
     # #S #> TYPE ;

: SIXTIETHS ( ud1 -- ud2 )
  DECIMAL # 6 BASE ! #
  DECIMAL ASCII : HOLD ;

: TIME ( ud -- )
  BASE @ >R
  <# SIXTIETHS SIXTIETHS #S #> TYPE
  R> BASE ! ;

: PHONE ( ud -- )
  <# # # # # ASCII - HOLD # # #
     2DUP OR
     IF ASCII - HOLD #S THEN
  #> TYPE ;

: THOUSANDS ( d -- )
  SWAP OVER DABS <# 0 >R
  \ SWAP [kept for its sign, low cell:u] The sign is in the high cell, so that cell goes underneath, to wait for SIGN.
  \ OVER [number:d] A copy of it on top makes the double whole again.
  BEGIN # 2DUP OR
  WHILE R> 1+ DUP >R 3 MOD 0=
        IF ASCII , HOLD THEN
  REPEAT R> DROP
  SIGN #> TYPE ;
  \ SIGN It reached under the two zeros by itself, so there is no ROT before it.
