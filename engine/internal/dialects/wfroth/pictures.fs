\ The named pictures. They are ordinary words, written as a learner would write them.

: MONEY ( n -- )
\ Prints a signed number of cents as dollars: -12345 as -$123.45.
\ role: study transparent
\ does: MONEY printed {printed}.
  <# # # ASCII . HOLD
  \ <# Read the picture backwards: cents, point, dollars, dollar sign, minus.
  \ # That fills the last place of the cents.
  \ # # makes a digit even from zero, so there are always two after the point.
  \ ASCII The point is not in the number. The picture puts it there.
  \ HOLD {$BASE=10?What is left on the stack is whole dollars|Two digits are hundredths only in base ten, so in base
  \  {$BASE} the rest is not whole dollars}.
     #S ASCII $ HOLD
     \ #S There is always at least one digit, so in decimal 5 cents is $0.05.
     \ ASCII Any character can be held.
     \ HOLD It is held after the digits, so it lands in front of them.
     SIGN #> A> TYPE ;
     \ SIGN It needs no argument, because <# remembered the sign.
     \ #> The picture is complete.
     \ A> [address of the text:a] TYPE wants the address on the stack.
     \ TYPE Only now does anything reach the screen.

: DATE ( u -- )
\ Prints a number of the form mmddyyyy as a date: 12251983 as 12/25/1983.
\ role: study transparent
\ does: DATE printed {printed}.
  <# U# U# U# U# ASCII / HOLD
  \ <# The year is on the right, so it comes first.
  \ U# That fills the last place of the year.
  \ U# {$BASE=10?That is the decade|In decimal that would be the decade, but BASE is {$BASE}}.
  \ U# That fills the third place of the year, counting from the right.
  \ U# All four places of the year are filled.
  \ ASCII The slashes are not in the number, and wfroth could not have read it with them.
  \ HOLD The picture supplies one.{$BASE=10? Month and day are left.|}
     U# U# ASCII / HOLD
     \ U# That fills the last place of the day.
     \ U# The day always gets two digits.
     \ ASCII Another slash is due.
     \ HOLD {$BASE=10?Only the month is left|Only in base ten would the number left be the month}.
     U# U#S #> A> TYPE ;
     \ U# That fills the last place of the month.
     \ U#S It makes at least one more, so January is 01, and no digit is ever lost.
     \ #> The picture is complete.
     \ A> [address of the text:a] TYPE wants the address on the stack.
     \ TYPE Only now does anything reach the screen.

: SIXTIETHS ( u1 -- u2 )
\ Holds a colon and two digits from 00 to 59, dividing the number by 60 on the way. It leaves BASE decimal.
\ role: study transparent
\ gives: still to convert:u
\ does: SIXTIETHS divided {0:u} by 60, leaving {>0:u}. The text is now {held}.
  DECIMAL U# BASE 6 ! U#
  \ DECIMAL The units of minutes and seconds run from 0 to 9.
  \ U# That was a division by 10.
  \ BASE U# fetches BASE afresh each time.
  \ 6 [new base] The tens run only from 0 to 5, which makes them a digit in base 6.
  \ ! So one picture can mix bases.
  \ U# That was a division by 6. Together the two have divided by 60.
  DECIMAL ASCII : HOLD ;
  \ DECIMAL Base 6 must not outlive its one digit.
  \ ASCII A colon goes in front of the pair.
  \ HOLD What is left counts in a unit sixty times as large.

: TIME ( u -- )
\ Prints a number of seconds as hours, minutes and seconds: 3725 as 1:02:05.
\ role: study transparent
\ does: TIME printed {printed}.
  BASE @ >R
  \ BASE This picture is going to change the base.
  \ @ [caller's base] A polite word puts it back afterwards.
  \ >R The old value waits out of the way.
  <# SIXTIETHS SIXTIETHS U#S #> A> TYPE
  \ <# The seconds are on the right, so they come first.
  \ SIXTIETHS Those were the seconds; whole minutes are left.
  \ SIXTIETHS Those were the minutes; whole hours are left.
  \ U#S The hours take as many digits as they need.
  \ #> The picture is complete.
  \ A> [address of the text:a] This must come before BASE is named again, or the address would be lost.
  \ TYPE Only now does anything reach the screen.
  BASE R> ! ;
  \ BASE The old base goes back where it came from.
  \ R> This is the base from before.
  \ ! The caller will never know that it changed.

: PHONE ( u -- )
\ Prints a phone number, with its area code if it has one: 4154243001 as 415-424-3001.
\ role: study transparent
\ does: PHONE printed {printed}.
  <# U# U# U# U# ASCII - HOLD U# U# U#
  \ <# Ten digits can be too big for a signed cell, so this picture uses U# and has no SIGN.
  \ U# That is the last of four digits.
  \ U# Each U# takes one more from the right.
  \ U# One more will complete the last group.
  \ U# The last group is complete.
  \ ASCII This is a dash, not a sign.
  \ HOLD The exchange comes next.
  \ U# That is the last digit of the exchange.
  \ U# That is its middle digit.
  \ U# Seven digits are done: a local number.
     DUP IF ASCII - HOLD U#S THEN
     \ DUP A picture is ordinary Forth, so it can make decisions. Anything left over is an area code.
     \ IF {0?There is an area code|There is no area code, so no second dash}.
     \ ASCII It needs a dash of its own.
     \ HOLD The area code goes in front of it.
     \ U#S That is all the digits that were left.
  #> A> TYPE ;
  \ #> The picture is complete.
  \ A> [address of the text:a] TYPE wants the address on the stack.
  \ TYPE Only now does anything reach the screen.

: THOUSANDS ( n -- )
\ Prints a signed number with a comma between groups of three digits: -1234567 as -1,234,567.
\ role: study transparent
\ does: THOUSANDS printed {printed}.
  <# 0 >R
  \ <# This picture is #S written out, with a counter added.
  \ 0 [digits so far] No digits have been made yet.
  \ >R The count lives on the return stack, out of the number's way.
  BEGIN # DUP
  \ # Every turn of the loop makes one digit.
  \ DUP A comma is wanted only if another digit will follow.
  WHILE R> 1+ DUP >R 3 MOD 0=
  \ WHILE {0?More digits are coming|That was the leftmost digit, so no comma can go in front}.
  \ R> The count has to include the digit just made.
  \ 1+ [digits so far] The count now includes the newest digit.
  \ DUP One copy is for the test.
  \ >R The other is for the next turn.
  \ 3 [group size] Digits go in threes.
  \ MOD The remainder is zero each time that a group is full.
  \ 0= [comma due?:f] {>0?A group is complete|This group is not full yet}.
        IF ASCII , HOLD THEN
        \ IF {0?It is time for a comma|No comma is due}.
        \ ASCII This is the separator.
        \ HOLD The next group will go in front of it.
  REPEAT R> DROP
  \ REPEAT = Back to BEGIN, with {0:n} still to convert. || The loop ends only when nothing is left.
  \ R> The return stack must be as it was before this word can return.
  \ DROP The count has done its job.
  SIGN #> A> TYPE ;
  \ SIGN It needs no argument, because <# remembered the sign.
  \ #> The picture is complete.
  \ A> [address of the text:a] TYPE wants the address on the stack.
  \ TYPE Only now does anything reach the screen.
