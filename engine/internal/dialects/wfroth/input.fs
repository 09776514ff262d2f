\ Text to number. The manual says what NUMBER does, but not how.

: DIGIT ( char base -- n flag )
\ Our helper that decides whether a character is a digit in the base, and what it is worth. Letters count in either
\  case. Under a false flag, n means nothing.
\ role: detail
\ gives: digit?:f
\ does: {1?{1:u<256?{1:c}|The code {1:n}}|The zero byte} is {>0?a digit in base {0:u}, worth {>1:u}|not a digit in base
\  {0:u}}.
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
  OVER R> < AND ;
  \ OVER The last test is against the base.
  \ R> The digits of a base run from 0 to one less than the base.
  \ < [below the base?:f] {2?{>0?The value is not too big|The value is too big for this base}|The first test has failed
  \  already, so this one changes nothing}.
  \ AND [digit?:f] A digit has to pass both tests.

: SKIP-BLANKS ( -- )
\ Our helper that moves the A register past any blanks.
\ role: detail
\ does: A is now past any blanks, at {$A:a}.
  BEGIN C@ BL = WHILE A+ REPEAT ;
  \ C@ Fetching does not move A, so this is only a look.
  \ BL This is the only character that is skipped.
  \ = [a blank?:f] {>0?This one is ignored|This one matters}.
  \ WHILE {0?There may be more blanks|A stays on this character}.
  \ A+ The blank is passed.
  \ REPEAT Any number of blanks is allowed.

: READ-DIGITS ( base -- u )
\ Our helper that reads digits from where the A register points into a running total. It leaves A on the first
\  character that is not a digit.
\ role: study
\ gives: total:u
\ does: READ-DIGITS stopped with a total of {>0:u}.
  >R 0
  \ >R Naming BASE in the loop would pull A away from the text, so the base waits on the return stack.
  \ 0 [total:u] The total starts at zero. It is one cell: wfroth has no doubles.
  BEGIN C@ R@ DIGIT
  \ C@ {>0?So far this is only a character code, not a number|That is the end of the string}.
  \ R@ What counts as a digit depends on the base.
  \ DIGIT {>0?It leaves the value under a true flag, which is 1 here|The false flag will end the loop}. Step into it to watch it decide.
  WHILE SWAP R@ * + A+
  \ WHILE {0?A digit has been found. Now comes total × base + digit|The run of digits is over}.
  \ SWAP The total has to make room for the new digit.
  \ R@ Making room for one more digit means multiplying by the base.
  \ * [shifted total:u] = {calc >0:u = {1:u} × {0:u}}. || Nothing checks whether the product fits in a cell.
  \ + [total:u] <digit> = {calc >0:u = {SWAP^1:u} × {r0:u} + {SWAP^0}}. || The digit fills the place that the
  \  multiplication opened.
  \ A+ A keeps our place in the text, so no address clutters the stack.
  REPEAT DROP R> DROP ;
  \ REPEAT = Back to BEGIN, with a total of {0:u}. || The loop goes round once for every digit.
  \ DROP A character that is no digit has no value worth keeping.
  \ R> The return stack must be as it was before this word can return.
  \ DROP The base has done its job.

: NUMBER ( sz -- n flag )
\ Converts a zero-terminated string, ignoring blanks before and after the number. It leaves the value and 1, or 0 and 0, and never stops the run.
\ role: study zeroed
\ gives: number, a number?:f
\ does: NUMBER leaves {>1:n} and {>0:f}, so {0:z} is {>0?|not }a number.
  A> >R BASE @ SWAP >A SKIP-BLANKS
  \ A> [caller's A:a] NUMBER needs A for itself, but in BASE 16 ! the 16 is converted while A is waiting for the store.
  \ >R So the caller's A is saved, to be put back at the end.
  \ BASE There is only one A, so the base is fetched before A is given the text.
  \ @ [base] It will serve for every digit.
  \ SWAP The address of the text comes to the top.
  \ >A From here on, A is our place in the text.
  \ SKIP-BLANKS A string may have blanks before the number.
  C@ ASCII - = DUP >R IF A+ THEN
  \ C@ [first character:c] Only here is a minus allowed.
  \ ASCII [minus sign:c] The manual mentions no plus sign and no prefix, so this reader takes neither.
  \ = [minus?:f] = The first character, {1:c}, is {>0?|not }a minus sign. || The flag is about to be used twice.
  \ DUP One copy decides where the digits start; the other will decide the sign.
  \ >R The digits are read as a positive number, so the sign has to wait.
  \ IF {0?The digits start after the minus|The digits start here}.
  \ A+ <sign> The minus is passed.
  A> SWAP READ-DIGITS
  \ A> [start of the digits:a] If A never moves from here, there were no digits.
  \ SWAP READ-DIGITS takes the base on top.
  \ READ-DIGITS It reads digits only. Whatever stopped it is for this word to judge.
  R> IF NEGATE THEN
  \ R> This is the answer from the start: was there a minus?
  \ IF {0?There was a minus, so the total is negated|There was no minus, so the total stands}.
  \ NEGATE [number] <negates> = NEGATE turns {0:u} into {value >0:n = 0 - {0:u}}. || In two's complement: every bit flips, and 1
  \  is added.
  SWAP A> <> SKIP-BLANKS C@ 0= AND
  \ SWAP Two questions remain, and the first is whether there was any digit.
  \ A> [end of the digits:a] This is where reading stopped.
  \ <> [any digit?:f] {>0?A has moved, so at least one digit was read|A has not moved, so not one digit was read}.
  \ SKIP-BLANKS A string may have blanks after the number too.
  \ C@ [stopped at:object] The second question is whether this is the zero that ends the string.
  \ 0= [at the end?:f] {>0?Every character was used|{0:c} is left over, where only blanks may follow the digits}.
  \ AND [a number?:f] It is a number only if both answers are yes.
  TUCK * SWAP R> >A ;
  \ TUCK One copy of the flag is the answer; the other is used as a number.
  \ * [number] = {1=@1:item?|Read as signed, {1} is {1:n}. }{calc >0:n = {1:n} × {0:n}}. || True is 1 in wfroth, so
  \  multiplying keeps a good value and turns a failed one into 0.
  \ SWAP The flag goes on top, ready for an IF.
  \ R> This is what A held before.
  \ >A The caller will never know that A was borrowed.

: INTERPRET-NUMBER ( sz -- n )
\ The token is in a buffer, with a zero byte after it. This word stands for the part of wfroth's interpreter that takes over when a token is not in the dictionary.
\ does: It has only digits, after an optional minus. Every number is one 32-bit cell, so there is no DPL.
  DUP NUMBER ROT ?ACCEPT ;
  \ DUP One copy is kept for an error message.
  \ NUMBER It never complains; it only reports.
  \ ROT An error message would need the whole token.
  \ ?ACCEPT A false flag would have stopped the run here.
