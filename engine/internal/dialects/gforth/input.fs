\ Text to number.

VARIABLE READ-AS
\ A variable of ours that records how the last token was read: 0 for digits in BASE, the base that a prefix chose, or
\  one of AS-CHARACTER and AS-FLOAT. Real Gforth keeps no such record.
-1 CONSTANT AS-CHARACTER
\ Our value for READ-AS after a character literal.
-2 CONSTANT AS-FLOAT
\ Our value for READ-AS after a floating-point literal.

: LETTER-VALUE ( n1 -- n2 )
\ Our helper that corrects the value of a character after "9", given its distance from "0". Letters of either case
\  count from ten, and the signs before "A" get -1, which no base accepts.
\ role: study
\ gives: {0<0?no value|digit value}
\ does: {0<10?That character is not past "9", so LETTER-VALUE gives -1|{>0<0?That character lies between "9" and "A",
\  so it is no digit in any base|The character {0} places after "0" is worth {>0}}}.
  DUP 17 < IF DROP -1 EXIT THEN
  \ DUP The test will use up a copy.
  \ 17 [distance of "A"] "A" is code 65, and 65 - 48 = 17.
  \ < [before "A"?:f] Seven signs, : ; < = > ? @, lie between "9" and "A" in ASCII.
  \ IF {0?This character is no letter|This character is past the gap}.
  \ DROP It has no value as a letter.
  \ -1 [no digit] Read as unsigned, this is too big for any base.
  DUP 49 - 26 U< IF 32 - THEN
  \ DUP Next comes the question of case.
  \ 49 [distance of "a"] "a" is code 97, and 97 - 48 = 49.
  \ - [distance from "a"] For a lower-case letter, this is from 0 to 25.
  \ 26 [letters] That is the length of the alphabet.
  \ U< [lower case?:f] Read as unsigned, a negative number is huge, so one test checks both ends.
  \ IF {0?Gforth takes digits in either case|This is no lower-case letter, so it stays as it is}.
  \ 32 [case gap] Every small letter is this far after its capital.
  \ - [distance from "0"] Now it counts as the capital.
  7 - ;
  \ 7 [gap] The seven signs before "A" must not be counted.
  \ - [digit value] With the gap closed, "A" follows "9" as ten.

: DIGIT? ( char -- u true | false )
\ Decides whether a character is a digit in the current base, and what it is worth. Real Gforth's >NUMBER calls it;
\  ours has the same test written out.
\ role: study
\ gives: digit?:f
\ does: {0:u<256?{0:c}|The code {0:u}} is {>0?a digit in base {$BASE}, worth {>1:u}|not a digit in base {$BASE}}.
  [CHAR] 0 -
  \ [CHAR] [code of:code] The codes of "0" to "9" are in a row.
  \ - [{0<0?no value|{0<10?digit value|distance from "0"}}] So subtracting the first turns them into 0 to 9.
  DUP 9 > IF LETTER-VALUE THEN
  \ DUP The test will use up a copy.
  \ 9 [last plain digit] Up to here the value is final.
  \ > [past "9"?:f] Letters do not follow "9" directly in ASCII.
  \ IF {0?The value needs a correction|No correction is needed}.
  \ LETTER-VALUE It remains to be seen whether the base has such a digit.
  DUP BASE @ U<
  \ DUP One copy is the answer, if it passes.
  \ BASE What counts as a digit depends on the base.
  \ @ [base] Its digits run from 0 to one less than this.
  \ U< [digit?:f] Read as unsigned, a negative value is huge, so it fails too.
  DUP 0= IF NIP THEN ;
  \ DUP The flag is both a result and the next question.
  \ 0= [refused?:f] Only a digit gets to leave its value.
  \ IF {0?There is no value to leave|The value stays, under the flag}.
  \ NIP The false flag is the whole answer.

: >NUMBER ( ud1 addr1 len1 -- ud2 addr2 len2 )
\ Reads digits into a running total, and leaves the part of the string that it could not use. It knows nothing of signs, prefixes or points.
\ role: study string
\ gives: total:ud, rest of the text:a, characters left
\ does: >NUMBER {>0?stopped at {>1:at}|used up the text}, with a total of {>2:ud}.
  OVER + DUP >R SWAP
  \ OVER The start is needed twice: to begin from, and to find the end.
  \ + [end of the text:a] This is the address just after the last character.
  \ DUP One copy will be the loop's limit.
  \ >R The other will tell, afterwards, how much is left.
  \ SWAP A DO loop can now run over the addresses of the characters themselves.
  ?DO I C@ [CHAR] 0 -
  \ ?DO Gforth keeps two cells on the return stack for a loop: its limit and its index.
  \ I [address of {0:at}:a] The index is our place in the text.
  \ C@ So far this is only a character code, not a number.
  \ [CHAR] [code of:code] The codes of "0" to "9" are in a row.
  \ - [{0<0?no value|{0<10?digit value|distance from "0"}}] {>0<0?{1:c} comes before "0" in ASCII, so it is no digit in
  \  any base|Subtracting the code of "0" turns the digits into 0 to 9}.
    DUP 9 > IF LETTER-VALUE THEN
    \ DUP The test will use up a copy.
    \ 9 [last plain digit] Up to here the value is final.
    \ > [past "9"?:f] Letters do not follow "9" directly in ASCII.
    \ IF {0?The value of {char} needs a correction|{char} needs no correction}.
    \ LETTER-VALUE It remains to be seen whether the base has such a digit.
    BASE @ 2DUP U<
    \ BASE The base decides what is a digit, and is the multiplier too.
    \ @ [base] Its digits run from 0 to one less than this.
    \ 2DUP The test uses copies, because the arithmetic needs both again.
    \ U< [digit?:f] = {char} is {>0?a digit in base {0:u}, worth {1}|not a digit in base {0:u}}. || {1<0?Read as unsigned, {1:n} is huge, so one comparison rejects it too|A digit must be worth less than the base}.
    IF >R SWAP R@ *
    \ IF {0?A digit has been found|The run of digits is over}.
    \ >R Multiplying the total by the base makes room for the new digit. It is done a cell at a time.
    \ SWAP [high cell:u] The high cell goes first.
    \ R@ [base:u] Both cells have to be multiplied by the base.
    \ * [high product:u] Only one cell of this product has a place in a double. Nothing checks for overflow.
       ROT R> UM* D+
       \ ROT [digit and high product:ud, low cell:u] The two cells left underneath serve as one double.
       \ R> [base:u] Now it is the turn of the low cell.
       \ UM* [low product:u, carry:u] This product is kept whole. Its high cell is the carry.
       \ D+ [total:ud] <digit> One addition puts the digit on the low product, and the carry on the high product.
    ELSE 2DROP I UNLOOP R> OVER - EXIT
    \ ELSE = ELSE skips the way out, with a total of {0:ud}. || That part is for a character that is no digit.
    \ 2DROP The value was refused, so neither it nor the base is of any use.
    \ I [address of {0:at}:a] The unused part of the text starts here.
    \ UNLOOP They are in the way of the end address, and of the return address too.
    \ R> This was saved at the start.
    \ OVER The place where reading stopped is a result as well.
    \ - [characters left] The caller can now look at what stopped the conversion, and decide whether to go on.
    THEN
  LOOP R> 0 ;
  \ LOOP {looping?There is another character to try|Every character was a digit}.
  \ R> The unused part starts at the very end of the text.
  \ 0 [characters left] A length of zero tells the caller that all of it was converted.

: FIRST-CHAR ( addr len -- addr len char )
\ Our helper that looks at the first character of a string without taking it off. An empty string gives 0.
\ gives: {0?first character|zero byte}:c
\ does: {0?{0:s} starts with {>0:c}|The text is used up, so FIRST-CHAR gives 0}.
  OVER C@ OVER 0<> AND ;
  \ OVER The string stays as it is, so a copy of its address is used.
  \ C@ This counts only if the string is not empty.
  \ OVER The length will tell.
  \ 0<> [any text?:f] A true flag has every bit set, and a false one has none.
  \ AND So AND keeps the character, or wipes it out.

: MINUS? ( addr1 len1 -- addr2 len2 flag )
\ Our helper that takes a minus sign off the front of a string, and tells whether there was one. Gforth calls its own
\  SIGN?.
\ role: study
\ gives: rest of the text:a, length, minus?:f
\ does: {0:s} {>0?starts with a minus, which leaves {>1:s}|does not start with a minus}.
  FIRST-CHAR [CHAR] - = DUP
  \ FIRST-CHAR A sign counts only in front.
  \ [CHAR] [minus sign:c] It is the only sign an integer may have: Gforth 0.7.3 takes no plus.
  \ = [minus?:f] = {1?{1:c}|A zero byte} is {>0?|not }a minus sign. || The digits will be read as a positive number
  \  either way.
  \ DUP One copy is the answer, and the other decides whether to skip a character.
  IF >R 1 /STRING R> THEN ;
  \ IF {0?The minus has to come off|The text stays whole}.
  \ >R The answer is in the way of the string.
  \ 1 [one character] That is the length of the sign.
  \ /STRING <sign> Nothing is moved or erased: the string just starts later.
  \ R> The caller keeps this until the digits are done.

: APPLY-SIGN ( d1 flag1 flag2 -- d2 flag1 )
\ Our helper that negates a converted number if it had a minus, flag2. One that failed, flag1, is left as it is.
\ role: study
\ gives: number:d, a number?:f
\ does: {1?{0?{0=@1?The minus turns {2:item=@2:ud?{2:ud} into {value >1:d = 0 - {2:ud}}|{2:d} into {value >1:d = 0 -
\  {2:d}}}|These flags have different bits, and APPLY-SIGN leaves {>1:d}}.|There was no minus there, so the cells stay
\  as they are.{2:item=@2:ud?{wrap >1:d = {2:ud}}|}}|The conversion failed, so its sign does not matter.}
  OVER AND IF >R DNEGATE R> THEN ;
  \ OVER A sign matters only if the digits were good.
  \ AND [negate?:f] It takes both: a minus, and a number to put it on.
  \ IF {0?The total is negated|The cells stay as they are}.
  \ >R The flag is in the way of the double.
  \ DNEGATE [number:d] <negates> = DNEGATE turns {0:item=@0:ud?{0:ud} into {value >0:d = 0 - {0:ud}}|{0:d} into {value >0:d = 0 -
  \  {0:d}}}. || In two's complement: every bit of
  \  both cells flips, and 1 is added.
  \ R> The flag goes back on top, for the caller.

CREATE PREFIX-BASES 10 C, 16 C, 2 C, 10 C,
\ Our table of the bases that the prefixes # $ % & stand for, in that order.

: PREFIX>BASE ( char -- u )
\ Our helper that gives the base that a one-character prefix stands for, or 0 if the character is not one.
\ role: study
\ gives: {0?base of the prefix|no prefix}
\ does: {0:c} is {>0?the prefix for base {>0}|none of the prefixes # $ % &}.
  [CHAR] # - DUP 4 U<
  \ [CHAR] [first prefix:c] The four prefixes # $ % & happen to be neighbours in ASCII, 35 to 38.
  \ - [distance from "#"] So they turn into 0 to 3.
  \ DUP The test will use up a copy.
  \ 4 [prefixes] That is the size of the table.
  \ U< [prefix?:f] Read as unsigned, a negative number is huge, so one test checks both ends.
  IF PREFIX-BASES + C@ EXIT THEN
  \ IF {0?The table will tell its base|It is not in the table}.
  \ PREFIX-BASES The table holds 10, 16, 2 and 10: both # and & mean decimal.
  \ + Each entry takes one byte.
  \ C@ [base of the prefix] = C@ fetches {>0:u} from the table. || This base will hold for one token only.
  DROP 0 ;
  \ DROP There is nothing to look up.
  \ 0 [no prefix] No base is zero, so it can stand for none.

: HEX-PREFIX? ( addr len -- addr len flag )
\ Our helper that tells whether a string starts with the prefix 0x, in either case. From base 34 up, X is a digit, and
\  0x is not a prefix.
\ role: study
\ gives: 0x prefix?:f
\ does: {0:s} {>0?starts with the prefix 0x|has no 0x prefix{$BASE<34?|, and cannot have in base {$BASE}, where X is a digit}}.
  FIRST-CHAR [CHAR] 0 = OVER 1 > AND
  \ FIRST-CHAR This prefix is borrowed from C, and starts like any number.
  \ [CHAR] [wanted:c] It must start with this digit.
  \ = [starts with 0?:f] = {1:c} is {>0?|not }"0". || That is the first of three conditions.
  \ OVER The second is about the length.
  \ 1 [one character] A lone 0 is just a number.
  \ > [long enough?:f] There has to be room for the x.
  \ AND [possible?:f] Both must hold.
  IF OVER 1+ C@ TOUPPER [CHAR] X =
  \ IF {0?The second character will decide|There is no need to look further}.
  \ OVER The string stays as it is, so a copy of its address is used.
  \ 1+ [address of {0:at}:a] That is the place after the zero.
  \ C@ Only an x would make a prefix of the zero.
  \ TOUPPER 0x and 0X mean the same.
  \ [CHAR] [wanted:c] This is what would complete the prefix.
  \ = [x?:f] = {1:c} is {>0?|not }"X". || One condition remains, and it is about the base.
     BASE @ 34 < AND EXIT
     \ BASE In a large base, 0X could be two digits.
     \ @ [base] X is worth 33.
     \ 34 [first base with X] From this base up, the digits win.
     \ < [X no digit?:f] {>0?X is not a digit here, so it is free to mark a prefix|X is a digit here, so it cannot mark a prefix}.
     \ AND It is a prefix only if both are so.
  THEN FALSE ;
  \ FALSE The answer is no.

: PREFIX? ( addr1 len1 -- addr2 len2 u )
\ Our helper that takes a base prefix off the front of a string, and leaves its base, or 0 if there was none. Gforth
\  does that job in GETBASE.
\ role: study
\ gives: rest of the text:a, length, {0?base of the prefix|no prefix}
\ does: {0:s} has {>0?a prefix for base {>0}, which leaves {>1:s}|no base prefix}.
  HEX-PREFIX?
  \ HEX-PREFIX? It is the only prefix with two characters, so it has a test of its own.
  IF 2 /STRING 16 ELSE 0 THEN >R
  \ IF {0?The prefix has to come off|The text stays whole}.
  \ 2 [two characters] That is the length of 0x.
  \ /STRING <prefix> Neither of them is a digit of the number.
  \ 16 [base of the prefix] 0x means the same as $.
  \ ELSE That part is for a text without 0x.
  \ 0 [no prefix] No base is zero, so it can stand for none.
  \ >R This is the answer, unless a prefix of one character comes next.
  FIRST-CHAR PREFIX>BASE ?DUP
  \ FIRST-CHAR Gforth looks for one even after 0x.
  \ PREFIX>BASE {>0?It overrides BASE, which is {$BASE}|{>r0?So 0x has the last word|So BASE, {$BASE}, will decide}}.
  \ ?DUP The base serves as its own flag.
  IF RDROP >R 1 /STRING THEN R> ;
  \ IF {0?The prefix has to come off|There is nothing more to take off}.
  \ RDROP The earlier answer no longer holds.
  \ >R This base takes its place.
  \ 1 [one character] That is the length of the prefix.
  \ /STRING <prefix> It is not a digit of the number.
  \ R> {>0?The caller will put this base in force|The caller will leave BASE alone}.

: DIGITS? ( addr len -- ud flag )
\ Our helper that converts runs of digits with points between them or after them. The flag is true if that uses up the
\  text.
\ role: study
\ gives: total:ud, all read?:f
\ does: {>0?DIGITS? reads {0:s}, and leaves the total {>1:ud}, with DPL at {$DPL}|{0:s} is not made of digits and
\  points as base {$BASE} needs}.
  0. 2SWAP
  \ 0. [total:ud] The total starts at zero. It is always a double, however short the number.
  \ 2SWAP >NUMBER wants the string above the total.
  BEGIN DUP >R >NUMBER DUP R> =
  \ DUP The length before will be compared with the length after.
  \ >R It waits out of >NUMBER's way.
  \ >NUMBER It reads digits only. Whatever stopped it is for this word to judge.
  \ DUP This is how many characters are left.
  \ R> [length before] This is how many there were.
  \ = [no digit?:f] {>0?Not one character was used|At least one digit was read}.
    IF 2DROP FALSE EXIT THEN
    \ IF {0?A digit was needed here: one must come first, and after any point but a final one|So far, so good}.
    \ 2DROP The rest of the text will not be read.
    \ FALSE [all read?:f] This is not an integer.
    DUP IF DUP 1- DPL !
    \ DUP The length serves as a flag.
    \ IF {0?Something stopped the digits, and it had better be a point|Nothing is left, so there is nothing to judge}.
    \ DUP Gforth does not count digits as they come: it counts what is left.
    \ 1- [characters after it] The character that stopped the digits is not counted.
    \ DPL The total knows nothing about a point, so DPL is the only record of one.
    \ ! It is stored before the character is checked, so even a float or a failure changes DPL.
      FIRST-CHAR [CHAR] . <>
      \ FIRST-CHAR This is the character that was not a digit.
      \ [CHAR] [point:c] It is the only punctuation that Gforth allows.
      \ <> [stray?:f] = {1:c} is {>0?not |}a point. || {>0?Nothing else may stand among the digits|Any number of points may come, each after a digit}.
      IF 2DROP FALSE EXIT THEN
      \ IF {0?Reading is over|A point does not end the number}.
      \ 2DROP The rest of the text will not be read.
      \ FALSE [all read?:f] This is not an integer.
      1 /STRING
      \ 1 [one character] That is the length of the point.
      \ /STRING <mark> Any digits after it will go into the same total.
    THEN
  DUP 0= UNTIL 2DROP TRUE ;
  \ DUP The length says whether to go on.
  \ 0= [finished?:f] {>0?The text is used up|There is more after the point}.
  \ UNTIL {0?Every character has been accounted for|Another run of digits must follow}.
  \ 2DROP The empty string is of no more use.
  \ TRUE [all read?:f] This is an integer.

: SIGNED-DIGITS? ( addr len -- d flag )
\ Our helper that converts digits and points with an optional minus in front. This is the sign that may follow a
\  prefix, as in $-41.
\ role: study
\ gives: number:d, a number?:f
\ does: {>0?SIGNED-DIGITS? reads {0:s} in base {$BASE}, and leaves {>1:d}|{0:s} is no integer in base {$BASE}}.
  MINUS? >R DIGITS? R> APPLY-SIGN ;
  \ MINUS? Gforth looks for a sign here even if there was no prefix, which is why --5 is 5.
  \ >R <waits> The digits are read as a positive number, so the sign has to wait.
  \ DIGITS? No sign has been applied yet.
  \ R> This is the answer from before: was there a minus just before the digits?
  \ APPLY-SIGN That settles the inner of the two places for a sign.

: CHARACTER? ( addr len -- ud flag )
\ Our helper that converts a character literal: a tick, one character, and an optional closing tick. BASE plays no part.
\ role: study
\ gives: character code:ud, a number?:f
\ does: {0:s} is {>0?the character code {>1:ud}|no character literal}.
  AS-CHARACTER READ-AS !
  \ AS-CHARACTER No digits will be read.
  \ READ-AS This variable of ours records how the token was read. Real Gforth has none.
  \ ! It changes nothing in the conversion: it is there to be reported.
  1 /STRING DUP 0=
  \ 1 [one character] That is the length of the tick.
  \ /STRING <prefix> The tick has done its job.
  \ DUP Something has to follow it.
  \ 0= [empty?:f] {>0?Nothing does|Something does}.
  IF 2DROP 0. FALSE EXIT THEN
  \ IF {0?There is no character to take the code of|Whatever comes next is the character, even a tick or a minus}.
  \ 2DROP The empty string is of no use.
  \ 0. [stand-in:ud] Callers expect a double and a flag whatever happened.
  \ FALSE [a number?:f] The flag tells them to ignore it.
  TAKE-CHAR 0 2SWAP
  \ TAKE-CHAR Its code is the number. Case matters here, as it does not for digits.
  \ 0 [character code:ud] Every conversion gives a double.
  \ 2SWAP What is left of the text still has to be checked.
  FIRST-CHAR [CHAR] ' =
  \ FIRST-CHAR Only a closing tick may follow.
  \ [CHAR] [tick:c] The standard requires it, but Gforth does not.
  \ = [closed?:f] = There is {>0?a|no} closing tick. || 'A and 'A' mean the same.
  IF 1 /STRING THEN NIP 0= ;
  \ IF {0?It has to come off|There is nothing to take off}.
  \ 1 [one character] That is the length of the tick.
  \ /STRING Now the text should be used up.
  \ NIP Only the length matters.
  \ 0= {>0?Nothing is left over, so this is a number|Something is left over, so this is not a number}.

: S>UNUMBER? ( addr len -- ud flag )
\ Converts a string that has no sign in front of its prefix: a character literal, or digits with or without a base prefix.
\ role: study string
\ gives: number:d, a number?:f
\ does: {>0?S>UNUMBER? reads {0:s}, and leaves {>1:d}, with DPL at {$DPL}|{0:s} is no integer}.
  -1 DPL !
  \ -1 [no point yet] In DPL, this value means that there has been no point.
  \ DPL Every conversion starts by forgetting the last one's DPL.
  \ ! That is why a program must fetch DPL before the next number is read.
  FIRST-CHAR [CHAR] ' =
  \ FIRST-CHAR The first character tells what kind of number to expect.
  \ [CHAR] [tick:c] This one would announce a character literal, such as 'A'.
  \ = [character literal?:f] = {1:c} is {>0?|not }a tick. || {>0?A character follows, not digits|So digits must follow, perhaps after a prefix}.
  IF CHARACTER? EXIT THEN
  \ IF {0?Character literals have a word of their own|Next comes the question of the base}.
  \ CHARACTER? Its answer is this word's answer too.
  PREFIX? DUP READ-AS ! ?DUP
  \ PREFIX? A prefix lets a number mean the same whatever BASE is.
  \ DUP One copy is for the record.
  \ READ-AS This variable of ours records how the token was read. Real Gforth has none.
  \ ! It changes nothing in the conversion: it is there to be reported.
  \ ?DUP The base serves as its own flag.
  IF ['] SIGNED-DIGITS? SWAP
  \ IF {0?>NUMBER knows only BASE, so BASE has to change for a moment|With no prefix, BASE is right as it is}.
  \ ['] [word that reads digits:a] It is not run yet, only named.
  \ SWAP BASE-EXECUTE wants the base on top.
     BASE-EXECUTE EXIT
     \ BASE-EXECUTE So a prefix never outlives its token.
  THEN SIGNED-DIGITS? ;
  \ SIGNED-DIGITS? Its answer is this word's answer too.

: S>NUMBER? ( addr len -- d flag )
\ Converts a string to an integer by the interpreter's rules. The result is always a double, and DPL tells whether it had a point.
\ role: study string
\ gives: number:d, an integer?:f
\ does: {>0?S>NUMBER? reads {0:s}, and leaves {>1:d}, with DPL at {$DPL}|{0:s} is not an integer}.
  MINUS? >R S>UNUMBER? R> APPLY-SIGN ;
  \ MINUS? This is the sign that may come before a prefix, as in -$41.
  \ >R <waits> The sign has to wait until there is a number to put it on.
  \ S>UNUMBER? That was everything but the first sign.
  \ R> This is the answer from the start: was the very first character a minus?
  \ APPLY-SIGN That settles the outer of the two places for a sign.

: S>NUMBER ( addr len -- d )
\ Converts a string to a double without saying whether that worked.
\ role: study string
\ gives: number:d
\ does: S>NUMBER makes {>0:d} of {0:s}.
  S>NUMBER? DROP ;
  \ S>NUMBER? It never complains; it only reports.
  \ DROP {0?The conversion worked, but the caller is not told|The conversion failed, and the caller will never know}.

: SNUMBER? ( addr len -- 0 | n -1 | d u )
\ Converts a string to a single or a double. On top it leaves 0 for neither, -1 for a single, or DPL + 1 for a double.
\ role: study string
\ gives: kind of number
\ does: {>0?SNUMBER? reads {0:s}, and leaves {>0<0?the single {>1:n}|the double {>1:d}}|{0:s} is not an integer}.
  S>NUMBER? 0= IF 2DROP 0 EXIT THEN
  \ S>NUMBER? The result is a double, even for the smallest number.
  \ 0= [failed?:f] Failure is dealt with first.
  \ IF {0?There is no number to leave|There is a number, and DPL knows its size}.
  \ 2DROP What was read before the failure means nothing.
  \ 0 [kind of number] Zero alone means no number.
  DPL @ 1+ ?DUP 0= IF DROP -1 THEN ;
  \ DPL Only a point makes a double.
  \ @ {>0=-1?-1 means that there was no point|There was a point}.
  \ 1+ [DPL + 1] Adding 1 turns -1, and only -1, into zero.
  \ ?DUP For a double, this is already the answer.
  \ 0= [single?:f] Zero means that a single was meant.
  \ IF {0?The high cell must go|Both cells stay}.
  \ DROP [number] = DROP discards the high cell, {0}.{0?{wrap >0:n = {0:d}}|{1<0? Read as signed, {1:u} is {1:n}.|}} ||
  \  A single is only the low cell.
  \ -1 [kind of number] It stands for a single.

: NUMBER? ( addr -- addr 0 | n -1 | d u )
\ Like SNUMBER?, for a counted string. If that is not a number, its address is left under the 0.
\ role: study counted
\ gives: kind of number
\ does: {>0?NUMBER? reads {0:counted}, and leaves {>0<0?the single {>1:n}|the double {>1:d}}|{0:counted} is not an
\  integer}.
  DUP >R COUNT SNUMBER? DUP
  \ DUP The caller gets the address back if this fails.
  \ >R Until then it waits out of the way.
  \ COUNT The first byte of a counted string is its length.
  \ SNUMBER? Unlike F83's NUMBER?, it leaves only as many cells as the text asks for.
  \ DUP The answer serves as a flag too.
  IF RDROP EXIT THEN R> SWAP ;
  \ IF {0?It is a number|It is not a number}.
  \ RDROP The address is of no more use.
  \ R> The caller may want to try the text as something else.
  \ SWAP The 0 goes on top, where the caller will test it.

: NUMBER ( addr -- d )
\ Converts a counted string to a double, or stops with an error. The interpreter does not go through it.
\ role: study counted
\ gives: number:d
\ does: NUMBER leaves the double {>0:d}, with DPL at {$DPL}.
  COUNT 2DUP 2>R S>NUMBER?
  \ COUNT The first byte of a counted string is its length.
  \ 2DUP An error message would need the text.
  \ 2>R The copy waits out of the way.
  \ S>NUMBER? It never complains; it only reports.
  2R> ROT ?NUMBER
  \ 2R> This is the text again.
  \ ROT The flag decides whether to go on.
  \ ?NUMBER A false flag would have stopped the run here.
  DPL @ 0< IF DROP S>D THEN ;
  \ DPL The result is always a double, but only a point lets it use both cells.
  \ @ {>0=-1?-1 means that there was no point|There was a point}.
  \ 0< [single?:f] Only a number without a point is a single.
  \ IF {0?It is cut down to one cell first|The double stays whole}.
  \ DROP [number] = DROP discards the high cell, {0}.{0?{wrap >0:n = {0:d}}|{1<0? Read as signed, {1:u} is {1:n}.|}} ||
  \  A single is only the low cell.
  \ S>D The caller expects a double.

: CONVERT ( ud1 addr1 -- ud2 addr2 )
\ The forerunner of >NUMBER. It reads digits from just after the address, and leaves the address of the first character that is not one.
\ role: study
\ gives: total:ud, address of {0:at}:a
\ does: CONVERT stopped at {>0:at}, with a total of {>1:ud}.
  1+ 255 >NUMBER DROP ;
  \ 1+ [address of {0:at}:a] The address given is that of a length byte or a mark, which is skipped.
  \ 255 [length] CONVERT is told no length, so ours allows for the longest counted string.
  \ >NUMBER It is up to the text to end in something that is not a digit.
  \ DROP The length was made up, so what is left of it means nothing.

: SKIP-CHAR ( addr1 len1 flag -- addr2 len2 )
\ Our helper that takes the first character off a string if the flag is true.
\ gives: rest of the text:a, length
\ does: The text still to read is {>0:s}.
  1 AND /STRING ;
  \ 1 [one character] No more than this comes off.
  \ AND [characters to skip] A true flag keeps the one, and a false flag wipes it out.
  \ /STRING Nothing is moved or erased.

: FLOAT-SIGN ( addr1 len1 -- addr2 len2 flag )
\ Our helper that takes a plus or a minus off the front of a string. The flag is true for a minus.
\ role: study
\ gives: rest of the text:a, length, minus?:f
\ does: The sign is {>0?minus|plus}, and after it comes {>1:s}.
  FIRST-CHAR DUP [CHAR] - = >R
  \ FIRST-CHAR A sign counts only in front.
  \ DUP There are two signs to try.
  \ [CHAR] [minus sign:c] Only this one changes the value.
  \ = [minus?:f] This will be the answer.
  \ >R It waits out of the way.
  [CHAR] + = R@ OR SKIP-CHAR R> ;
  \ [CHAR] [plus sign:c] A float may have one, although an integer may not.
  \ = [plus?:f] No sign at all means plus too.
  \ R@ Either sign has to come off.
  \ OR [sign?:f] One of the two is enough.
  \ SKIP-CHAR The digits come next.
  \ R> The caller keeps this until the digits are done.

: DIGIT-RUN ( addr len -- addr len1 addr2 len2 )
\ Our helper that splits a string into the decimal digits at its front, if any, and the rest.
\ role: study
\ gives: address of the digits:a, digits, rest of the text:a, length
\ does: The run of decimal digits is {>2:s}, and after it comes {>0:s}.
  2DUP BEGIN FIRST-CHAR [CHAR] 0 - 10 U<
  \ 2DUP One copy remembers where the digits start.
  \ FIRST-CHAR The end of the text stops the run too.
  \ [CHAR] [code of:code] The codes of the digits are in a row.
  \ - [distance from "0"] For a digit, this is its value.
  \ 10 [decimal digits] BASE plays no part in a float.
  \ U< [digit?:f] Read as unsigned, a negative number is huge, so one test checks both ends.
  WHILE 1 /STRING REPEAT
  \ WHILE {0?A digit has been found|The run of digits is over}.
  \ 1 [one character] That is the length of a digit.
  \ /STRING No total is kept, since a float may have more digits than a double can hold.
  \ REPEAT The loop goes round once for every digit.
  ROT OVER - -ROT ;
  \ ROT This is the length at the start.
  \ OVER This much is left.
  \ - [digits] The difference is the length of the run.
  \ -ROT It belongs with the address of the digits.

: FLOAT-EXPONENT ( addr1 len1 -- addr2 len2 n )
\ Our helper that reads a float's exponent: a D or an E, a sign and digits, any of which may be missing.
\ role: study
\ gives: rest of the text:a, length, power of ten
\ does: The power of ten is {>0:n}, and after it comes {>1:s}.
  FIRST-CHAR TOUPPER [CHAR] D - 2 U<
  \ FIRST-CHAR An exponent may start with a letter.
  \ TOUPPER Either case will do.
  \ [CHAR] [first letter:c] D and E are neighbours in ASCII.
  \ - [distance from "D"] So one test finds both.
  \ 2 [letters] They mean the same.
  \ U< [exponent letter?:f] Read as unsigned, a negative number is huge, so one test checks both ends.
  SKIP-CHAR FLOAT-SIGN >R DIGIT-RUN
  \ SKIP-CHAR The letter has no value of its own.
  \ FLOAT-SIGN This sign belongs to the exponent alone.
  \ >R It waits for the digits.
  \ DIGIT-RUN These tell how far to move the point.
  2SWAP 0 -ROT BOUNDS
  \ 2SWAP The digits are turned into a number next.
  \ 0 [power of ten] With no digits, the point stays where it is.
  \ -ROT The total goes under the string.
  \ BOUNDS A DO loop can now run over the digits.
  ?DO 10 * I C@ [CHAR] 0 - +
  \ ?DO The exponent is read like any integer.
  \ 10 [ten] It is always decimal.
  \ * [power of ten] Multiplying makes room for the new digit.
  \ I [address of {0:at}:a] The index is our place in the text.
  \ C@ So far this is only a character code, not a number.
  \ [CHAR] [code of:code] The codes of the digits are in a row.
  \ - [digit value] It is already known to be a digit.
  \ + [power of ten] The new digit takes the place that multiplying left free.
    999999999 MIN LOOP
    \ 999999999 [ceiling] This is far beyond the range of a float.
    \ MIN [power of ten] So a huge exponent cannot wrap round to a small one.
    \ LOOP The loop goes round once for every digit.
  R> IF NEGATE THEN ;
  \ R> It is time for the exponent's sign.
  \ IF {0?The point moves to the left|The exponent stays as it is}.
  \ NEGATE [power of ten] A negative power divides.

: >FLOAT ( addr len -- flag F: -- r )
\ Converts decimal text to the nearest float, if it can. Unlike the interpreter, it needs no E. Real Gforth's is
\  written in C.
\ role: study
\ gives: a float?:f
\ does: {0:s} is {>0?a float. The float stack now holds {float stack}|not a float}.
  2DUP -TRAILING NIP 0=
  \ 2DUP The first test uses a copy of the string.
  \ -TRAILING Text that is all spaces is a special case.
  \ NIP [length] Only the length matters.
  \ 0= [blank?:f] Empty text is blank too.
  IF 2DROP 0 S>F TRUE EXIT THEN
  \ IF {0?Blank text counts as zero|There is something to read}.
  \ 2DROP There are no digits to look for.
  \ 0 [value] The standard asks for this.
  \ S>F The result belongs on the float stack.
  \ TRUE [a float?:f] The answer is yes.
  FLOAT-SIGN >R DIGIT-RUN
  \ FLOAT-SIGN A float is read in parts: sign, digits, point, digits, exponent.
  \ >R The sign is applied last.
  \ DIGIT-RUN That is the whole part.
  FIRST-CHAR [CHAR] . = SKIP-CHAR
  \ FIRST-CHAR A point may come next.
  \ [CHAR] [point:c] Here it does set the value, which in a double it does not.
  \ = [point?:f] A float need not have one.
  \ SKIP-CHAR The point only divides one run of digits from the other.
  DIGIT-RUN FLOAT-EXPONENT >R NIP
  \ DIGIT-RUN That is the fraction.
  \ FLOAT-EXPONENT That is the last part.
  \ >R It waits while the text is judged.
  \ NIP [characters left] Nothing may follow the exponent.
  OVER 4 PICK + 0= OR
  \ OVER This is the length of the fraction.
  \ 4 [place] The length of the whole part lies this deep.
  \ PICK Either part may be empty, but not both.
  \ + [digits] That counts both sides of the point.
  \ 0= [no digits?:f] A sign or a point alone is no number.
  \ OR [refused?:f] Either fault is enough.
  IF 2DROP 2DROP 2RDROP FALSE EXIT THEN
  \ IF {0?The text does not have the form of a float|The text has the form of a float}.
  \ 2DROP The fraction is of no use.
  \ 2DROP Nor is the whole part.
  \ 2RDROP Nor are the sign and the exponent.
  \ FALSE [a float?:f] The answer is no.
  R> NEAREST-FLOAT
  \ R> The exponent completes the magnitude.
  \ NEAREST-FLOAT Any rounding to binary happens once, here. Rounding at every digit would let errors add up.
  R> IF FNEGATE THEN TRUE ;
  \ R> It is time for the sign.
  \ IF {0?The float is negated|The float stays as it is}.
  \ FNEGATE A float has a sign bit, so even zero can be negative.
  \ TRUE [a float?:f] The answer is yes.

: FLOAT-LITERAL? ( addr len -- flag )
\ Our helper that converts a token to a float if it has an exponent letter, E. The float goes on the float stack.
\  Gforth calls its own SFNUMBER.
\ role: study
\ gives: a float?:f
\ does: {0:s} is {>0?a float, and the float stack holds {float stack}|not a float}.
  2DUP [CHAR] E SCAN NIP >R
  \ 2DUP The search uses a copy of the string.
  \ [CHAR] [exponent letter:c] A point alone makes a double, so it takes this letter to make a float.
  \ SCAN {>0?It is there|It is not there in upper case}.
  \ NIP [found?:f] Any length left means that it was found.
  \ >R That answer waits for the second search.
  2DUP [CHAR] e SCAN NIP R> OR
  \ 2DUP This search needs a copy too.
  \ [CHAR] [exponent letter:c] Either case will do.
  \ SCAN {>0?It is there|It is not there in lower case}.
  \ NIP [found?:f] Again only the length matters.
  \ R> This is the answer for the capital.
  \ OR [exponent letter?:f] One of the two is enough.
  IF >FLOAT EXIT THEN 2DROP FALSE ;
  \ IF {0?The token is worth trying as a float|With no E, the token cannot be a float}.
  \ >FLOAT It always reads decimal, and it does take a plus sign. A float is binary, so ~ marks one that is not exactly
  \  the decimal shown.
  \ 2DROP The text will not be converted.
  \ FALSE [a float?:f] The answer is no.

: INTERPRET-NUMBER ( addr len -- n | d )
\ The token is tried first as an integer, and only then as a float. This word stands for the part of Gforth's interpreter that takes over when a token is not in the dictionary.
\ does: {$READ-AS=-2?It is no integer in base {$BASE}, but its E makes it a float, which is read in decimal and belongs on the float stack|{$READ-AS=-1?The tick
\  stands for the code of the character that follows, whatever BASE is|{$READ-AS?Its prefix overrides BASE with
\  {$READ-AS}, for this token only. |}{$DPL=-1?It has
\  no point, so DPL is -1 and the interpreter keeps only the low cell|Its point makes DPL {$DPL}, so the interpreter keeps both cells}}}.
  2DUP 2>R S>NUMBER?
  \ 2DUP If it is no integer, the token will be needed again.
  \ 2>R The copy waits out of the way.
  \ S>NUMBER? Integers get the first try, which is why 123E4 is one in hex.
  IF 2RDROP DPL @ 0< IF DROP THEN EXIT
  \ IF {0?It is an integer, and it remains to decide its size|It is not an integer, but it may still be a float}.
  \ 2RDROP The spare copy of the token is not needed.
  \ DPL The size of the number plays no part: only a point decides how many cells stay.
  \ @ {>0=-1?-1 means that there was no point|It is no longer -1, so there was a point}.
  \ 0< [single?:f] Only a number without a point is a single.
  \ IF {0?A single was meant, so the high cell must go|A double was meant, so both cells stay}.
  \ DROP [number] = DROP discards the high cell, {0}.{0?{wrap >0:n = {0:d}}|{1<0? Read as signed, {1:u} is {1:n}.|}} ||
  \  Gforth does not look whether the number fits in the low one.
  THEN 2DROP 2R@ FLOAT-LITERAL?
  \ 2DROP = 2DROP discards the total, {0:d}. || It is only as far as the integer got.
  \ 2R@ The float is read from the start of the token.
  \ FLOAT-LITERAL? This was the token's last chance.
  2R> ROT ?NUMBER AS-FLOAT READ-AS !
  \ 2R> An error message would need the token.
  \ ROT The flag decides whether to go on.
  \ ?NUMBER Had it been false, Gforth would have said "Undefined word".
  \ AS-FLOAT The data stack gets nothing from this token.
  \ READ-AS This variable of ours records how the token was read. Real Gforth has none.
  \ ! It changes nothing in the conversion: it is there to be reported.
  STATE @ IF POSTPONE FLITERAL THEN ;
  \ STATE Inside a definition, a number has to be compiled.
  \ @ [compiling?:f] It is true between : and ;.
  \ IF {0?The float belongs in the definition|The float stays on the float stack}.
  \ POSTPONE The definition will push it each time it runs.
