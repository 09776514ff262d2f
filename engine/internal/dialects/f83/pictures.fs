\ The named pictures. They are ordinary words, written as a learner would write them.
\ A word or token with no note here has the one in ../common/notes.txt.

: MONEY ( d -- )
  TUCK DABS
  <# # # ASCII . HOLD
     #S ASCII $ HOLD
     ROT SIGN #> TYPE ;

: DATE ( ud -- )
  <# # # # # ASCII / HOLD
  \ ASCII If the date was typed with slashes, reading it threw them away.
  \ HOLD The picture puts one back.{$BASE=10? Month and day are left.|}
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
  TUCK DABS <# 0 >R
  BEGIN # 2DUP OR
  WHILE R> 1+ DUP >R 3 MOD 0=
        IF ASCII , HOLD THEN
  REPEAT R> DROP
  ROT SIGN #> TYPE ;
