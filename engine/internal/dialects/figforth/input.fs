\ Text to number. The manual says what NUMBER does, but not how.

0 VARIABLE HEX-PREFIX
\ A variable of ours: true if the last number read had the prefix &.

: DIGIT ( char base -- n true | false )
\ Decides whether a character is a digit in the base. It leaves the value and 1, or a 0 alone. Letters count in either case.
\ role: detail
\ gives: digit?:f
\ does: {1:u<256?{1:c}|The code {1:n}} is {>0?a digit in base {0:u}, worth {>1:u}|not a digit in base {0:u}}.
  >R DUP ASCII a >= IF 32 - THEN
  \ >R The base matters only to the last test.
  \ DUP The first test will use up a copy of the character.
  \ ASCII [first small letter:c] Small letters come after the capitals in ASCII.
  \ >= [from "a" up?:f] {>0?{1<123?{1:c} has to become a capital first|That code is past "z", but this one test treats
  \  it as a small letter}|That is no small letter, so it needs no change of case}.
  \ IF {0?After this, one set of tests serves both cases|The character stays as it is}.
  \ 32 [distance between the cases] Each small letter is this far above its capital.
  \ - [character:c] {1<123?It is now {>0:c}|It is past "Z", so no base up to 36 will take it}.
  ASCII 0 - DUP 9 >
  \ ASCII [code of:code] The codes of "0" to "9" are in a row, starting here.
  \ - [{0<0?no value|{0<10?digit value|distance from "0"}}] For "0" to "9", this is already the answer.
  \ DUP The next test will use up a copy.
  \ 9 [last plain digit] Anything higher has to be a letter, to be a digit at all.
  \ > [past 9?:f] {^1:u<256?{^1:c}|The code {^1:n}} comes {>0?after|no later than} "9" in ASCII.
  IF 7 - DUP 10 >=
  \ IF {0?The letters do not follow "9" directly, so a correction is needed|No correction is needed}.
  \ 7 [gap] Seven signs, : ; < = > ? @, lie between "9" and "A".
  \ - [{0<10?no value|digit value}] Closing the gap makes "A" follow "9" as ten.
  \ DUP The seven signs themselves must still be kept out.
  \ 10 [value of A] No letter is worth less.
  \ >= [has a value?:f] {^1:u<256?{^1:c}|The code {^1:n}} is {>0?past the gap|in the gap, so it is no digit in any
  \  base}.
  ELSE DUP 0 >= THEN
  \ ELSE The other test is for characters up to "9".
  \ DUP Characters before "0" must still be kept out.
  \ 0 [lowest digit] They have come out below this.
  \ >= [has a value?:f] {^1:u<256?{^1:c}|The code {^1:n}} {>0?is one of "0" to "9"|comes before "0", so it is no digit
  \  in any base}.
  OVER R> < AND
  \ OVER The last test is against the base.
  \ R> The digits of a base run from 0 to one less than the base.
  \ < [below the base?:f] {2?{>0?The value is not too big|The value is too big for this base}|The first test has failed
  \  already, so this one changes nothing}.
  \ AND [digit?:f] A digit has to pass both tests.
  DUP 0= IF SWAP DROP THEN ;
  \ DUP The flag is the answer, and it also decides what else is left.
  \ 0= [refused?:f] Only a digit has a value worth keeping.
  \ IF {0?The caller gets the false flag alone|The caller gets the value under the flag}.
  \ SWAP The useless value comes to the top.
  \ DROP So DIGIT leaves one cell fewer when it says no.

: (NUMBER) ( ud1 addr1 -- ud2 addr2 )
\ Reads digits, starting just after the address, into a running total. It stops at the first character that is not a digit and leaves that character's address.
\ role: study
\ gives: total:ud, address of {0:at}:a
\ does: (NUMBER) stopped at {>0:at}, with a total of {>1:ud}.
  BEGIN 1+ DUP >R C@ BASE @ DIGIT
  \ 1+ [address of {0:at}:a] The address moves on before reading, so it skips what it was pointing at: a length byte, a prefix, a point or the last digit.
  \ DUP One copy is for reading the character now; the other keeps our place.
  \ >R The arithmetic ahead needs the top of the data stack, so our place waits on the return stack.
  \ C@ So far this is only a character code, not a number.
  \ BASE What counts as a digit depends on the base.
  \ @ [base] DIGIT takes the base as an argument, above the character.
  \ DIGIT {>0?It leaves the value under a true flag, which is 1 here|It leaves a false flag and nothing else}. Step into it to watch it decide.
  WHILE SWAP BASE @ U* DROP
  \ WHILE {0?A digit has been found. Now comes total × base + digit, one cell of the total at a time|The run of digits is over}.
  \ SWAP [_, digit value, high cell of the total:u] The high cell is multiplied first, and the digit slips under it.
  \ BASE Making room for one more digit means multiplying by the base.
  \ @ [base] This is the multiplier for the high cell.
  \ U* [high cell × base:ud] The high cell counts in units of 65536, so this product does too.
  \ DROP [digit value, shifted high cell:u] {0?These bits would need a third cell. They are lost, and OV is not set:
  \  the number has wrapped|That would be a third cell, and a double has only two. Had it not been 0, the number would
  \  have wrapped}.
        ROT BASE @ U* D+
        \ ROT [digit + shifted high cell:ud, low cell of the total:u] The two cells it uncovers, the digit and the high product, already make a double.
        \ BASE The low cell needs the same multiplication.
        \ @ [base] This is the multiplier for the low cell.
        \ U* [low cell × base:ud] This time both cells of the product are kept: the upper one is the carry into the high cell.
        \ D+ [total:ud] <digit> = {calc >0:ud = {SWAP^1:ud} × {$BASE:u} + {SWAP^0}}. || One D+ adds {2:ud} and {0:ud}:
        \  the two partial products and the digit, all at once.
        DPL @ 1+ IF 1 DPL +! THEN R>
        \ DPL Digits are counted only after a point.
        \ @ {>0=-1?-1 means that no point has been seen|It is no longer -1, so a point has been seen}.
        \ 1+ [point seen?:f] Adding 1 turns -1, and only -1, into false.
        \ IF {0?This digit comes after the point, so it is counted|No point has come yet, so DPL stays at -1}.
        \ 1 [one more digit] Each digit after the point counts once.
        \ DPL The count lives in DPL, where a program can find it afterwards.
        \ +! The total knows nothing about the point. DPL is the only record of where it was.
        \ R> That is our place in the text, ready for the next character.
  REPEAT R> ;
  \ REPEAT = Back to BEGIN, with a total of {1:ud}. || The loop goes round once for every digit.
  \ R> The caller can now look at what stopped the conversion, and decide whether to go on.

: PREFIX? ( addr1 char -- addr2 flag )
\ Our helper that tells whether the character after the address is this one; the address then moves on to it.
\ role: detail
\ gives: address before the rest:a, prefix found?:f
\ does: The next character is {>0?{0:c}, so the address moves on to it|not {0:c}, so the address stays}.
  OVER 1+ C@ = DUP >R + R> ;
  \ OVER This is only a look ahead, so it uses a copy of the address.
  \ 1+ [address of {0:at}:a] The address always points just before what is still to be read.
  \ C@ [next character:c] This may be the prefix.
  \ = [prefix found?:f] = {0:c} is {>0?|not }{1:c}. || The flag is {>0:n}, and it is about to be used twice.
  \ DUP One copy is the answer; the other is used as a number.
  \ >R The answer waits out of the way.
  \ + True is 1 in Fig-Forth, so adding the flag steps over a prefix. F83, whose true is -1, has to subtract.
  \ R> The caller decides what the prefix means.

: BARE? ( addr -- flag )
\ Our helper that tells whether nothing but points comes between the address and the blank at the end of the text.
\ role: detail
\ gives: nothing to read?:f
\ does: {>0?Nothing is left that could be a digit|There is something left that could be a digit}.
  BEGIN 1+ DUP C@ ASCII . <> UNTIL
  \ 1+ [address of {0:at}:a] The search starts just after the address.
  \ DUP The address is kept, in case the search goes on.
  \ C@ Nothing is converted yet.
  \ ASCII [point:c] A number may start with its point, as .5 does.
  \ <> [past the points?:f] {1:c} is {>0?not |}a point.
  \ UNTIL {0?This character settles the question|The search goes on}.
  C@ BL = ;
  \ C@ This is the first character that is not a point.
  \ BL A blank follows every token.
  \ = {>0?The token is over, without a digit|The token is not over}.

: READ-DIGITS ( text addr -- ud )
\ Our helper that reads the digits and points that follow the address, up to the blank. If it meets anything else, it
\  stops the run and names the text.
\ role: study
\ gives: total:ud
\ does: READ-DIGITS made {>0:ud}, with DPL at {$DPL}.
  2DUP BARE? ?REFUSE
  \ 2DUP A check comes first, and it uses up both addresses.
  \ BARE? Without this check, a lone & or -. would pass as zero.
  \ ?REFUSE A true flag would have stopped the run here.
  0 0 ROT -1
  \ 0 [low cell of the total:u] The total starts at zero. It is always a double, however short the number.
  \ 0 [total:ud] This is its high cell.
  \ ROT (NUMBER) wants the address above the total.
  \ -1 [no point yet] This is the first value for DPL.
  BEGIN DPL ! (NUMBER)
  \ DPL DPL is set afresh before each run of digits.
  \ ! {1=-1?Every conversion forgets the last one's DPL, so a program must fetch it before the next number is read|Leaving -1 behind is what makes the number a double}.
  \ (NUMBER) It reads digits only. Whatever stopped it is for this word to judge.
        DUP C@ ASCII . =
        \ DUP The address is kept, in case reading goes on from there.
        \ C@ [stopped at:object] This is the character that was not a digit.
        \ ASCII [point:c] This is the only punctuation that the manual allows.
        \ = [a point?:f] = {1:c} is {>0?|not }a point. || {>0?The point adds nothing to the total|A comma, dash or slash would fail here, though F83 takes them}.
  WHILE 0 REPEAT
  \ WHILE {0?A point does not end the number|Reading is over, for better or worse}.
  \ 0 [digits after the point] <mark> No digits have followed this point yet.
  \ REPEAT = Back to BEGIN, with a total of {2:ud}. || (NUMBER) starts by moving on one byte, so it will skip the point and add to the same total.
  C@ BL <> >R ROT R> ?REFUSE ;
  \ C@ [stopped at:object] The length byte is never consulted. Only this character tells whether the end was reached.
  \ BL WORD puts a blank after every token for just this test.
  \ <> [text left over?:f] = Reading stopped at {1:c}, which is {>0?not |}the blank. || {>0?Some of the token is left over, so this is not a number|Every character was used, so this is a number}.
  \ >R The answer steps aside for a moment.
  \ ROT An error message would need the whole token.
  \ R> ?REFUSE wants the flag on top.
  \ ?REFUSE A true flag would have stopped the run here.

: NUMBER ( addr -- d )
\ Converts a counted string to a double, or stops with an error. It allows a minus, then & for hex, then digits and points.
\ role: study counted
\ gives: number:d
\ does: NUMBER leaves the double {>0:d}, with DPL at {$DPL}.
  DUP ASCII - PREFIX? >R
  \ DUP One copy will move along the text; the other is kept for an error message.
  \ ASCII [minus sign:c] A minus is allowed only as the first character.
  \ PREFIX? [_, minus?:f] {>0?The total will have to be negated|There is no sign to apply}.
  \ >R <sign?> The digits are read as a positive number, so the sign has to wait.
  ASCII & PREFIX? DUP HEX-PREFIX !
  \ ASCII [hex prefix:c] In Fig-Forth this means hex. In Gforth it means decimal.
  \ PREFIX? [_, hex?:f] {>0?This one number is in hex, whatever BASE is|The number is in the current base, {$BASE}}.
  \ DUP <prefix?> The answer is needed twice.
  \ HEX-PREFIX Nothing in the finished number will show how it was spelled.
  \ ! So this variable, which is our addition, keeps a record.
  IF BASE @ >R HEX READ-DIGITS R> BASE !
  \ IF {0?BASE has to change for the length of this token|BASE can stay as it is}.
  \ BASE The prefix must not affect the next number.
  \ @ [caller's base] So the present base is saved.
  \ >R It waits above the sign.
  \ HEX The prefix does no more than this.
  \ READ-DIGITS It knows nothing of the prefix: it just obeys BASE.
  \ R> This is the base from before.
  \ BASE It goes back where it came from.
  \ ! The next number will be read in base {$BASE} again.
  ELSE READ-DIGITS THEN
  \ ELSE The other case is for a number with no prefix.
  \ READ-DIGITS Only the sign is still to be dealt with.
  R> IF DMINUS THEN ;
  \ R> This is the answer from the start: was there a leading minus?
  \ IF {0?There was a minus, so the total is negated.|There was no minus, so the cells stay as they are.{wrap 1:d =
  \  {1:ud}}}
  \ DMINUS [number:d] <negates> = DMINUS turns {0:ud} into {value >0:d = 0 - {0:ud}}. || DMINUS is Fig-Forth's name for DNEGATE:
  \  every bit of both cells flips, and 1 is added.

: INTERPRET-NUMBER ( addr -- n | d )
\ The token is at HERE, with its length before it and a blank after it. This word stands for the part of Fig-Forth's interpreter that takes over when a token is not in the dictionary.
\ does: {$HEX-PREFIX?The & makes it hex, whatever BASE is. |}{$DPL=-1?It has no point, so DPL is -1 and the interpreter keeps only the low cell|Its point makes DPL {$DPL}, so the interpreter keeps both cells}.
  NUMBER DPL @ 0< IF DROP THEN ;
  \ NUMBER The result is always a double, even for the smallest number.
  \ DPL The size of the number plays no part: only a point decides how many cells stay.
  \ @ {>0=-1?-1 means that there was no point|Any count, even 0, means that there was a point}.
  \ 0< [single?:f] No point means that a single was meant.
  \ IF {0?A single was meant, so the high cell must go|A double was meant, so both cells stay}.
  \ DROP [number] = DROP discards the high cell, {0}.{0?{wrap >0:n = {0:d}}|{1<0? Read as signed, {1:u} is {1:n}.|}} ||
  \  Fig-Forth does not look whether the number fits in the low one.
