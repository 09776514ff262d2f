\ Text to number. The manual shows which type each spelling gets but gives no
\ definitions, so these words are ours.

BL VARIABLE SIGN-READ
\ A variable of ours: the + or - that the last number read began with, or a space if it had neither.
FALSE VARIABLE POINT-READ
\ A variable of ours: whether the last number read ended with a point.

: DIGIT? ( CHARACTER -- UNSIGNED FLAG )
\ Our helper that works out what a character is worth as a digit, and whether the current base has that digit. The
\  value means nothing if the flag is false.
\ role: detail
\ gives: digit?:f
\ does: {0:u<256?{0:c}|The code {0:u}} is {>0?a digit in base {$BASE}, worth {>1:u}|not a digit in base {$BASE}}.
  UPPER DUP [CHAR] A <
  \ UPPER A letter is worth the same in either case.
  \ DUP The comparison will use up a copy.
  \ [CHAR] [first letter:c] Digits come in two runs of codes, and the second starts here.
  \ < [before the letters?:f] = {1:c} comes {>0?before|no earlier than} "A". || Two items can be compared only if they have the same type.
  IF [CHAR] 0 - CAST UNSIGNED DUP 10 <
  \ IF {0?To be a digit, it must be one of 0 to 9|To be a digit, it must be a letter}.
  \ [CHAR] [code of:code] The codes of the digits count up from this one.
  \ - [distance:c] The result keeps the type of the lower item, so it is still a CHARACTER.
  \ CAST [{0:u<10?digit value|no value}] From here on it is a number.
  \ DUP The test will use up a copy.
  \ 10 [digits in the run] Only ten codes from "0" on are digits.
  \ < [in the run?:f] Any code below "0" wraps to a huge UNSIGNED, so one test checks both ends.
  ELSE [CHAR] A - CAST UNSIGNED 10 + TRUE
  \ ELSE That part is for letters.
  \ [CHAR] [code of:code] The codes of the letters count up from this one.
  \ - [distance:c] The result keeps the type of the lower item, so it is still a CHARACTER.
  \ CAST [distance from "A"] From here on it is a number.
  \ 10 [worth of A] The letters carry on where 9 stops.
  \ + [digit value] This is what it is worth, if the base has such a digit.
  \ TRUE [in the run?:f] Both branches must leave the same types, so this one needs a FLAG too.
  THEN OVER BASE @ < AND ;
  \ OVER One test remains, and it needs a copy of the value.
  \ BASE What counts as a digit depends on the base.
  \ @ [base] The digits of a base run from 0 to one less than the base.
  \ < [below the base?:f] {2?{>0?The base has a digit of this worth|The base has no digit worth that much}|The first
  \  test has failed already, so this one changes nothing}.
  \ AND [digit?:f] = The two flags together are {>0:f}. || A digit has to pass both tests.

: >NUMBER ( INTEGER-DOUBLE CDATA -> CHARACTER UNSIGNED -- 1ST 2ND 4TH )
\ Reads digits from the front of a string into a running total. It leaves the total and the part of the string that it could not use.
\ role: study string
\ gives: total:ud, rest of the text:a, characters left
\ does: >NUMBER reached a total of {>2:ud}, with {>0?{>0:s}|nothing} left over.
  BEGIN DUP
  \ DUP The test will use up a copy of the length.
  WHILE OVER @ DIGIT?
  \ WHILE = {0?The text still has {1:s}|The text is used up}. || {0?Its first character is tried next|Every character was a digit}.
  \ OVER The address is kept, to move on from later.
  \ @ There is no C@: the address is a CDATA, so this version of @ fetches one byte.
  \ DIGIT? Step into it to watch it decide.
  WHILE >R ROT BASE @ * R> +
  \ WHILE {0?A digit has been found. Now comes total × base + digit|The run of digits is over}.
  \ >R The digit waits while the total makes room for it.
  \ ROT [total:ud] ROT counts items, not cells, so the double comes up whole.
  \ BASE Making room for one more digit means multiplying by the base.
  \ @ [base] It is fetched afresh for every digit.
  \ * [shifted total:ud] This version multiplies a double by a single. Nothing checks whether the product fits.
  \ R> There is room for the digit now.
  \ + [total:ud] <digit> = {calc >0:ud = {*^1:ud} × {$BASE:u} + {0:u}}. || This version of + adds a single to a double,
  \  so the digit needs no widening.
        -ROT 1 /STRING
        \ -ROT The total goes back under the string.
        \ 1 [characters used] That character has done its job.
        \ /STRING [characters left] The address moves up and the length comes down.
  REPEAT DROP THEN ;
  \ REPEAT = Back to BEGIN, with a total of {2:ud}. || The loop goes round once for every digit, with the same types each time.
  \ DROP That was no digit's value. With it gone, both ways out of the loop leave the same types.

: READ-SIGN ( CDATA -> CHARACTER UNSIGNED -- 1ST 3RD )
\ Our helper that takes a leading + or - off a string and notes it in SIGN-READ. Either one will make the number SIGNED.
\ role: study string
\ gives: rest of the text:a, characters left
\ does: READ-SIGN found {$SIGN-READ=32?no sign|the sign {$SIGN-READ:c}}, and leaves {>0:s}.
  OVER @ DUP [CHAR] + =
  \ OVER The string is kept while its first character is looked at.
  \ @ [first character:c] Only here can a sign stand.
  \ DUP There are two signs to compare it with.
  \ [CHAR] [plus sign:c] A plus does not change the value, but it does change the type.
  \ = [plus?:f] = {1:c} is {>0?|not }a plus. || That is the first of two tests.
  OVER [CHAR] - = OR
  \ OVER The second test needs a copy too.
  \ [CHAR] [minus sign:c] A minus negates the value, and changes the type too.
  \ = [minus?:f] = {1:c} is {>0?|not }a minus. || That is the second test.
  \ OR [a sign?:f] = The two flags together are {>0:f}. || Either sign will do.
  IF SIGN-READ ! 1 /STRING
  \ IF {0?There is a sign|There is no sign}.
  \ SIGN-READ The digits are read as a positive number, so the sign has to wait.
  \ ! <sign> = ! stores {1:c} in SIGN-READ. || It will decide the type at the end.
  \ 1 [characters used] The sign is not a digit.
  \ /STRING [characters left] The digits should start here.
  ELSE DROP BL SIGN-READ ! THEN ;
  \ ELSE That part is for a token with no sign.
  \ DROP = DROP discards {0:c}. || It is still in the string, to be read as a digit.
  \ BL A space stands for no sign.
  \ SIGN-READ It may still hold the last number's sign.
  \ ! = ! stores a space in SIGN-READ. || A number without a sign is unsigned.

: READ-POINT ( CDATA -> CHARACTER UNSIGNED -- 1ST 3RD )
\ Our helper that uses up a string that is just one point, and notes in POINT-READ whether it was. Only such a point
\  makes a double.
\ role: study
\ gives: rest of the text:a, characters left
\ does: READ-POINT found {$POINT-READ?a|no} final point, and leaves {>0?{>0:s}|nothing} unread.
  DUP 1 =
  \ DUP The test will use up a copy of the length.
  \ 1 [room for a point] A point counts only as the very last character.
  \ = [one left?:f] {>0?Just one character is left|{1?Too much is left|Nothing is left}}.
  IF OVER @ [CHAR] . = ELSE FALSE THEN
  \ IF {0?That character may be a point|So there is no final point}.
  \ OVER The string is kept while the character is looked at.
  \ @ [last character:c] This is what stopped the digits.
  \ [CHAR] [point:c] No other punctuation is allowed.
  \ = [point?:f] = {1:c} is {>0?|not }a point. || {>0?A point at the end asks for a double|It will be left over}.
  \ ELSE That part is for any other length.
  \ FALSE [point?:f] Both branches must leave a FLAG.
  DUP POINT-READ ! IF 1 /STRING THEN ;
  \ DUP The answer is needed twice.
  \ POINT-READ It only says yes or no; there are no decimal places to count.
  \ ! = ! stores {1:f} in POINT-READ. || It will decide the size at the end.
  \ IF {0?The point is used up|The string stays as it is}.
  \ 1 [characters used] That is the point.
  \ /STRING [characters left] <mark> Nothing is left.

: READ-TOKEN ( CDATA -> CHARACTER UNSIGNED -- UNSIGNED-DOUBLE FLAG )
\ Our helper that reads a sign, digits and a point, in that order. It leaves the magnitude, and true if there were
\  digits and nothing was left over.
\ role: study string
\ gives: magnitude:ud, a number?:f
\ does: READ-TOKEN leaves {>1:ud} and {>0:f}.
  READ-SIGN 0. -ROT DUP >R >NUMBER
  \ READ-SIGN The digits come next.
  \ 0. [total:ud] The total starts at zero. It is always a double, however short the number.
  \ -ROT >NUMBER wants the string above the total.
  \ DUP [length before the digits] Comparing lengths afterwards will show whether there were any digits.
  \ >R The copy waits out of the way.
  \ >NUMBER It reads digits only. Whatever stopped it is for this word to judge.
  DUP R> < >R
  \ DUP This is the length after the digits.
  \ R> This is the length before them.
  \ < [any digits?:f] {>0?The string got shorter, so it had digits|The string is no shorter, so no digit came first}.
  \ >R Without that check, a lone sign or point would pass as zero.
  READ-POINT NIP 0= R> AND ;
  \ READ-POINT Nothing else may follow the digits.
  \ NIP Only the length matters now.
  \ 0= [all used?:f] {>0?Every character was used|Some of the token is left over}.
  \ R> This says whether there were digits.
  \ AND [a number?:f] = The two flags together are {>0:f}. || A number needs digits, and nothing left over.

: INTERPRET-NUMBER ( CDATA -> CHARACTER UNSIGNED -- )
\ The spelling of a number decides its type as well as its value. This word stands for the part of the interpreter that takes over when a token is not in the dictionary.
\ does: It starts with {$SIGN-READ=32?no sign|{$SIGN-READ:c}} and ends with {$POINT-READ?a|no} point,
\  so its type is {$SIGN-READ=32?UNSIGNED|SIGNED}{$POINT-READ?-DOUBLE|}.
  READ-TOKEN ?NUMBER
  \ READ-TOKEN It never complains; it only reports.
  \ ?NUMBER Had the flag been false, the run would have stopped here.
  SIGN-READ @ BL =
  \ SIGN-READ Two questions settle the type. The first is whether there was a sign.
  \ @ [sign:c] = SIGN-READ holds {>0:c}. || The size of the number plays no part in its type.
  \ BL A space stands for no sign.
  \ = [unsigned?:f] = {1:c} is {>0?|not }a space. || {>0?The number is unsigned|The number is signed, whichever sign it has}.
  IF POINT-READ @
  \ IF {0?The total already has an unsigned type|The total needs a signed type}.
  \ POINT-READ The second question is whether it ended with a point.
  \ @ [double?:f] = POINT-READ holds {>0:f}. || Only the point decides how many cells stay.
     IF DELIVER ELSE D>S DELIVER THEN
     \ IF {0?Both cells stay|A single was meant}.
     \ DELIVER Our reader gives each of the four types a branch of its own, since one place in a definition can have
     \  only one type.
     \ ELSE That part is for a single.
     \ D>S Nothing checks whether the high cell had anything in it.
     \ DELIVER Our reader gives each of the four types a branch of its own, since one place in a definition can have
     \  only one type.
  ELSE CAST SIGNED-DOUBLE
  \ ELSE That part is for a number with a sign.
  \ CAST [number:d] No bit changes, but the top one now means negative.
     SIGN-READ @ [CHAR] - =
     \ SIGN-READ Now it matters which sign it was.
     \ @ [sign:c] = SIGN-READ holds {>0:c}. || The digits were read without it.
     \ [CHAR] [minus sign:c] Only this sign negates the total.
     \ = [minus?:f] = {1:c} is {>0?|not }a minus. || {>0?The total has to be negated too|A plus changes only the type}.
     IF NEGATE THEN POINT-READ @
     \ IF {0?The total is negated|The total stands}.
     \ NEGATE [number:d] <negates> In two's complement: every bit of both cells flips, and 1 is added.
     \ POINT-READ The second question is whether it ended with a point.
     \ @ [double?:f] = POINT-READ holds {>0:f}. || Only the point decides how many cells stay.
     IF DELIVER ELSE D>S DELIVER THEN
     \ IF {0?Both cells stay|A single was meant}.
     \ DELIVER Our reader gives each of the four types a branch of its own, since one place in a definition can have
     \  only one type.
     \ ELSE That part is for a single.
     \ D>S Nothing checks whether the value fits in one cell.
     \ DELIVER Our reader gives each of the four types a branch of its own, since one place in a definition can have
     \  only one type.
  THEN ;
