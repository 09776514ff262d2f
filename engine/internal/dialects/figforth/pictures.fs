\ The named pictures. They are ordinary words, written as a learner would write them.

: MONEY ( d -- )
\ Prints a signed number of cents as dollars: -12345 as -$123.45.
\ role: study transparent double
\ does: MONEY printed {printed}.
  SWAP OVER DABS
  \ SWAP [kept for its sign, low cell:u] The sign is in the high cell, so that cell goes underneath, to wait for SIGN.
  \ OVER [cents:d] A copy of it on top makes the double whole again.
  \ DABS # knows only unsigned numbers.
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
     SIGN #> TYPE ;
     \ SIGN It reached under the two zeros by itself, so there is no ROT before it.
     \ #> The picture is complete.
     \ TYPE Only now does anything reach the screen.

: DATE ( ud -- )
\ Prints a number of the form mmddyyyy as a date: 12251983 as 12/25/1983.
\ role: study transparent double
\ does: DATE printed {printed}.
  <# # # # # ASCII / HOLD
  \ <# The year is on the right, so it comes first.
  \ # That fills the last place of the year.
  \ # {$BASE=10?That is the decade|In decimal that would be the decade, but BASE is {$BASE}}.
  \ # That fills the third place of the year, counting from the right.
  \ # All four places of the year are filled.
  \ ASCII The slashes are not in the number, and Fig-Forth could not have read it with them.
  \ HOLD The picture supplies one.{$BASE=10? Month and day are left.|}
     # # ASCII / HOLD
     \ # That fills the last place of the day.
     \ # The day always gets two digits.
     \ ASCII Another slash is due.
     \ HOLD {$BASE=10?Only the month is left|Only in base ten would the number left be the month}.
     # #S #> TYPE ;
     \ # That fills the last place of the month.
     \ #S It makes at least one more, so January is 01, and no digit is ever lost.
     \ #> The picture is complete.
     \ TYPE Only now does anything reach the screen.

: SIXTIETHS ( ud1 -- ud2 )
\ Holds a colon and two digits from 00 to 59, dividing the number by 60 on the way. It leaves BASE decimal.
\ role: study transparent
\ gives: still to convert:ud
\ does: SIXTIETHS divided {0:ud} by 60, leaving {>0:ud}. The text is now {held}.
  DECIMAL # 6 BASE ! #
  \ DECIMAL The units of minutes and seconds run from 0 to 9.
  \ # That was a division by 10.
  \ 6 [new base] The tens run only from 0 to 5, which makes them a digit in base 6.
  \ BASE # fetches BASE afresh each time.
  \ ! So one picture can mix bases.
  \ # That was a division by 6. Together the two have divided by 60.
  DECIMAL ASCII : HOLD ;
  \ DECIMAL Base 6 must not outlive its one digit.
  \ ASCII A colon goes in front of the pair.
  \ HOLD What is left counts in a unit sixty times as large.

: TIME ( ud -- )
\ Prints a number of seconds as hours, minutes and seconds: 3725 as 1:02:05.
\ role: study transparent double
\ does: TIME printed {printed}.
  BASE @ >R
  \ BASE This picture is going to change the base.
  \ @ [caller's base] A polite word puts it back afterwards.
  \ >R The old value waits out of the way.
  <# SIXTIETHS SIXTIETHS #S #> TYPE
  \ <# The seconds are on the right, so they come first.
  \ SIXTIETHS Those were the seconds; whole minutes are left.
  \ SIXTIETHS Those were the minutes; whole hours are left.
  \ #S The hours take as many digits as they need.
  \ #> The picture is complete.
  \ TYPE Only now does anything reach the screen.
  R> BASE ! ;
  \ R> This is the base from before.
  \ BASE It goes back where it came from.
  \ ! The caller will never know that it changed.

: PHONE ( ud -- )
\ Prints a phone number, with its area code if it has one: 4154243001 as 415-424-3001.
\ role: study transparent double
\ does: PHONE printed {printed}.
  <# # # # # ASCII - HOLD # # #
  \ <# Ten digits can be too big for a signed double, so this picture has no DABS and no SIGN.
  \ # That is the last of four digits.
  \ # Each # takes one more from the right.
  \ # One more will complete the last group.
  \ # The last group is complete.
  \ ASCII This is a dash, not a sign.
  \ HOLD The exchange comes next.
  \ # That is the last digit of the exchange.
  \ # That is its middle digit.
  \ # Seven digits are done: a local number.
     2DUP OR
     \ 2DUP A picture is ordinary Forth, so it can make decisions.
     \ OR [any bits left:u] Anything left over is an area code.
     IF ASCII - HOLD #S THEN
     \ IF {0?There is an area code|There is no area code, so no second dash}.
     \ ASCII It needs a dash of its own.
     \ HOLD The area code goes in front of it.
     \ #S That is all the digits that were left.
  #> TYPE ;
  \ #> The picture is complete.
  \ TYPE Only now does anything reach the screen.

: THOUSANDS ( d -- )
\ Prints a signed double with a comma between groups of three digits: -1234567 as -1,234,567.
\ role: study transparent double
\ does: THOUSANDS printed {printed}.
  SWAP OVER DABS <# 0 >R
  \ SWAP [kept for its sign, low cell:u] The sign is in the high cell, so that cell goes underneath, to wait for SIGN.
  \ OVER [number:d] A copy of it on top makes the double whole again.
  \ DABS # knows only unsigned numbers.
  \ <# This picture is #S written out, with a counter added.
  \ 0 [digits so far] No digits have been made yet.
  \ >R The count lives on the return stack, out of the number's way.
  BEGIN # 2DUP OR
  \ # Every turn of the loop makes one digit.
  \ 2DUP The test will use up a copy of the double.
  \ OR [any bits left:u] A comma is wanted only if another digit will follow.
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
  \ REPEAT = Back to BEGIN, with {0:ud} still to convert. || The loop ends only when nothing is left.
  \ R> The return stack must be as it was before this word can return.
  \ DROP The count has done its job.
  SIGN #> TYPE ;
  \ SIGN It reached under the two zeros by itself, so there is no ROT before it.
  \ #> The picture is complete.
  \ TYPE Only now does anything reach the screen.
