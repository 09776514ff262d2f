\ The named pictures. They are ordinary words, written as a learner would write them.
\ A word or token with no note here has the one in ../common/notes.txt.

: MONEY ( n -- )
\ role: study transparent
  <# # # ASCII . HOLD
     #S ASCII $ HOLD
     SIGN #> A> TYPE ;
     \ SIGN It needs no argument, because <# remembered the sign.
     \ A> [address of the text:a] TYPE wants the address on the stack.

: DATE ( u -- )
\ role: study transparent
  <# U# U# U# U# ASCII / HOLD
     U# U# ASCII / HOLD
     U# U#S #> A> TYPE ;
     \ A> [address of the text:a] TYPE wants the address on the stack.

: SIXTIETHS ( u1 -- u2 )
\ gives: left to convert:u
\ does: SIXTIETHS worked out {calc >0:u = {0:u} ÷ 60}.{held? The text is now {held}.|}
  DECIMAL U# BASE 6 ! U#
  \ BASE U# fetches BASE afresh each time.
  DECIMAL ASCII : HOLD ;

: TIME ( u -- )
\ role: study transparent
  BASE @ >R
  <# SIXTIETHS SIXTIETHS U#S #> A> TYPE
  \ A> [address of the text:a] This must come before BASE is named again, or the address would be lost.
  BASE R> ! ;
  \ BASE The old base goes back where it came from.

: PHONE ( u -- )
\ role: study transparent
  <# U# U# U# U# ASCII - HOLD U# U# U#
  \ <# Ten digits can be too big for a signed cell, so this picture uses U# and has no SIGN.
     DUP IF ASCII - HOLD U#S THEN
     \ DUP A picture is ordinary Forth, so it can make decisions. Anything left over is taken for an area code.
  #> A> TYPE ;
  \ A> [address of the text:a] TYPE wants the address on the stack.

: THOUSANDS ( n -- )
\ Prints a signed number with a comma between groups of three digits: -1234567 as -1,234,567.
\ role: study transparent
  <# 0 >R
  BEGIN # DUP
  \ DUP A comma is wanted only if another digit will follow.
  WHILE R> 1+ DUP >R 3 MOD 0=
        IF ASCII , HOLD THEN
  REPEAT R> DROP
  \ REPEAT = Back to BEGIN, with {0:n} left to convert. || The loop ends only when nothing is left.
  SIGN #> A> TYPE ;
  \ SIGN It needs no argument, because <# remembered the sign.
  \ A> [address of the text:a] TYPE wants the address on the stack.
