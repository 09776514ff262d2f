\ Text to number: section 9.2 of the chapter.

LABEL FAIL ( -- false )
\ The exit that DIGIT jumps to from each of its three tests. It adds a false flag to the character left on the stack.
  AX AX SUB
  \ AX = AX - AX = {$AX}. || This is FAIL. Subtracting a register from itself is the 8086's short way to make a false
  \  flag.
  1PUSH
  \ 1PUSH [rejected:c, digit?:f] = 1PUSH pushes AX, {$AX}, and returns to Forth.
  \  || The character {>1:c} is still underneath, because DIGIT pushed it back before any test.
END-CODE

CODE DIGIT ( char base -- n flag )
\ Decides whether a character is a digit in the base, and what it is worth. It leaves the value and true, or the
\  character and false. It is 8086 code: operands come first, then the instruction.
\ role: detail
\ does: {1:c} is {>0?a digit in base {0:byte}, worth {>1:byte}|not a digit in base {0:byte}}.{0:u<256?{1:u<256?| It
\  looks only at the low byte of {1}.}| It looks only at the low byte of {0}.}
  DX POP
  \ DX = DX takes the base, {$DX}, off the stack. || Machine code works in registers. Only DL, the low byte of DX, will
  \  be compared.
  AX POP
  \ AX = AX takes {$AX:u<256?the character {$AX:c}, code {$AX:u}|{$AX:u}, whose low byte is the code of {$AX:c}}.
  \  || The tests all work on AL, the low byte of AX.
  AX PUSH
  \ AX [spare copy:c] = A copy of {$AX:c} goes back on the stack.
  \  || AL is about to be changed, and if a test fails the caller gets its character back.
  ASCII 0 # AL SUB
  \ ASCII = AL = {calc $AX:byte = {0:byte} - 48}. || 48 is the code of "0". {$CARRY?Going below zero sets the carry|The
  \  codes of "0" to "9" are in a row, so this turns them into 0 to 9}.
  FAIL JB
  \ FAIL = The carry is {$CARRY}, so {$CARRY?JB jumps to FAIL|JB does not jump}.
  \  || First test: {0:c} comes {$CARRY?before "0" in ASCII, so it is no digit in any base|no earlier than "0" in ASCII,
  \  so it may be a digit}.
  9 # AL CMP
  \ 9 = AL, {$AX:byte}, is compared with 9. || CMP only sets the processor's flags. Up to 9 the value is final; above
  \  it, letters need a correction.
  > IF
  \ > = {$AX:byte<128?{$AX:byte}|As a signed byte, AL is negative and} is {$GREATER?greater than 9, so the next three
  \  instructions run|not greater than 9, so the next three instructions are skipped}.
  \  || {$GREATER?Seven signs, : ; < = > ? @, lie between "9" and "A" in ASCII. That gap has to be dealt
  \  with|{$AX:byte<128?Only a character past "9" has the gap before "A" to deal with|This test is signed, so a code
  \  from 176 up escapes the correction}}.
    17 # AL CMP
    \ 17 = AL, {$AX:byte}, is compared with 17. || "A" is code 65, and 65 - 48 = 17. Anything from 10 to 16 is in the
    \  gap.
    FAIL JB
    \ FAIL = {$AX:byte} is {$CARRY?below 17, so JB jumps to FAIL|not below 17, so JB does not jump}.
    \  || Second test: {0:c} is {$CARRY?in the gap between "9" and "A", so it is no digit in any base|"A" or later, past
    \  the gap}.
    7 # AL SUB
    \ 7 = AL = {calc $AX:byte = {0:byte} - 48 - 7}. || Taking away 7 closes the gap, so that "A" follows "9" as ten.
  THEN
  DL AL CMP
  \ DL = AL, {$AX:byte}, is compared with the base in DL, {$DX:byte}.
  \  || {0:c} would be worth {$AX:byte}. The digits of a base run from 0 to one less than the base.
  FAIL JAE
  \ FAIL = {$AX:byte} is {$CARRY?below {$DX:byte}, so JAE does not jump|not below {$DX:byte}, so JAE jumps to FAIL}.
  \  || Third test: {0:c} is {$CARRY?a digit in this base|too big a digit for this base}.
  AL DL MOV
  \ AL = DL takes the value, {$DX:byte}. || The exit 2PUSH pushes DX and then AX, so the value goes where the base was.
  AX POP
  \ AX = The spare {0:c} is popped and forgotten. || All three tests are passed, so the caller gets the value instead.
  TRUE # AX MOV
  \ TRUE = AX = {$AX:u}, every bit set. || That is F83's true flag, -1 when read as signed.
  2PUSH
  \ 2PUSH [digit value, digit?:f] = 2PUSH pushes DX, {>1}, and AX, {>0}, and returns to Forth.
  \  || The character {^1:c} has become the number {>1:byte}{>1:u<256?|, in the low byte of DX}.
END-CODE

: DOUBLE? ( -- flag )
\ True if the number being read, or last read, has punctuation in it. That is all that makes a number a double in F83.
\ role: study
\ gives: punctuation seen?:f
\ does: DPL is {$DPL}, so DOUBLE? is {>0:f}.
  DPL @ 1+ 0<> ;
  \ DPL DPL has two jobs: it counts digits after a mark, and it tells whether there was a mark at all.
  \ @ {>0=-1?-1 stands for no mark at all|Anything but -1 stands for a mark}.
  \ 1+ [DPL + 1] Adding 1 turns -1, and only -1, into zero.
  \ 0<> {0?Any value but zero becomes a proper true flag, with every bit set|Zero is already a proper false flag}.

: CONVERT ( ud1 addr1 -- ud2 addr2 )
\ Reads digits, starting just after the address, into a running total. It stops at the first character that is not a
\  digit and leaves that character's address.
\ role: study
\ gives: total:ud, address of {0:at}:a
\ does: CONVERT stopped at {>0:at}, with a total of {>1:ud}.
  BEGIN 1+ DUP >R C@ BASE @ DIGIT
  \ 1+ [address of {0:at}:a] The address moves on before reading, so CONVERT skips what it was pointing at: a length
  \  byte, a sign, a mark or the last digit.
  \ DUP One copy is for reading the character now; the other keeps our place.
  \ >R The arithmetic ahead needs the top of the data stack, so our place waits on the return stack.
  \ C@ So far this is only a character code, not a number.
  \ BASE What counts as a digit depends on the base.
  \ @ [base] DIGIT takes the base as an argument, above the character.
  \ DIGIT {>0?It leaves the value under a true flag|It gives the character back, under a false flag}. Step into it to
  \  watch it decide.
  WHILE SWAP BASE @ UM* DROP
  \ WHILE {0?A digit has been found. Now comes total × base + digit, with only single-cell multiplication to do it|The
  \  run of digits is over}.
  \ SWAP [_, digit value, high cell of the total:u] Each cell of the total is multiplied separately. The high cell goes
  \  first, and the digit slips under it.
  \ BASE Making room for one more digit means multiplying by the base.
  \ @ [base] This is the multiplier for the high cell.
  \ UM* [high cell × base:ud] The high cell counts in units of 65536, so this product does too.
  \ DROP [digit value, high product:u] {0?These bits would need a third cell, and are lost without a word|That would be
  \  a third cell, and a double has only two. Had it not been 0, the number would have wrapped}.{wrap 1:u = {0:ud}}
        ROT BASE @ UM* D+
        \ ROT [digit + shifted high cell:ud, low cell of the total:u] Look at the two cells it uncovers. The digit and
        \  the high product are already in place as the low and high halves of a double.
        \ BASE The low cell needs the same multiplication.
        \ @ [base] This is the multiplier for the low cell.
        \ UM* [low cell × base:ud] This time both cells of the product are kept: the upper one is the carry into the
        \  high cell.
        \ D+ [total:ud] <digit> = {calc >0:ud = {SWAP^1:ud} × {$BASE:u} + {SWAP^0:u}}.
        \  || One D+ adds {2:ud} and {0:ud}: {DROP^0?what is left of |}the two partial products and the digit, all at
        \  once.
        DOUBLE? IF 1 DPL +! THEN R>
        \ DOUBLE? Digits are counted only after a punctuation mark.
        \ IF {0?DPL says that a mark has been seen, so this digit is counted|DPL says that no mark has been seen, so it
        \  stays at -1}.
        \ 1 [one more digit] Each digit after the mark counts once.
        \ DPL The count lives in DPL, where a program can find it afterwards.
        \ +! The total knows nothing about the point. DPL is the only record of where it was.
        \ R> That is our place in the text, ready for the next character.
  REPEAT DROP R> ;
  \ REPEAT = Back to BEGIN, with a total of {1:ud}. || The loop goes round once for every digit.
  \ DROP That is the character DIGIT refused. Its address will say more than its code.
  \ R> The caller can now look at what stopped the conversion, and decide whether to go on.

: (NUMBER?) ( addr -- d flag )
\ Converts a counted string, allowing a leading minus and punctuation among the digits. The flag is true if it got as
\  far as the blank at the end.
\ role: study counted
\ gives: number:d, ended at a blank?:f
\ does: (NUMBER?) leaves {>1:d} and {>0:f}, with DPL at {$DPL}.
  0 0 ROT DUP 1+ C@
  \ 0 [low cell of the total:u] The total starts at zero. It is always a double, however short the number.
  \ 0 [total:ud] This is its high cell.
  \ ROT [address of the length:a] CONVERT wants the address above the total.
  \ DUP First comes a look at the first character, without losing our place.
  \ 1+ [address of {0:at}:a] The length byte comes first, so the text starts one byte on.
  \ C@ [first character:c] Only here can a minus mean a negative number.
  ASCII - = DUP >R - -1 DPL !
  \ ASCII [minus sign:c] Anywhere else, this character is only punctuation.
  \ = [negative?:f] = The first character, {1:c}, is {>0?|not }a minus sign.
  \  || The flag is {>0:n}, and it is about to be used twice.
  \ DUP <sign?> One copy will decide the sign at the end; the other is used as a number.
  \ >R <waits> The digits are read as a positive number, so the sign has to wait.
  \ - [address before digits:a] {0?True is -1, so subtracting it adds 1. The address now points at the minus, and
  \  CONVERT will skip it|False is 0, so the address stays on the length byte. Had it been true, -1, this would have
  \  stepped past the minus}.
  \ -1 [no mark yet] In DPL, this value means that there has been no punctuation.
  \ DPL Every conversion starts by forgetting the last one's DPL.
  \ ! That is why a program must fetch DPL before the next number is read.
  BEGIN CONVERT DUP C@
  \ CONVERT It reads digits only. Whatever stopped it is for this word to judge.
  \ DUP The address is kept, in case reading goes on from there.
  \ C@ [stopped at:object] This is the character that was not a digit.
        ASCII , ASCII / BETWEEN
        \ ASCII [first mark:c] The four marks , - . / happen to be neighbours in ASCII, 44 to 47.
        \ ASCII [last mark:c] So one range check finds any of them.
        \ BETWEEN [punctuation?:f] {2:c} is {>0?punctuation. All four marks mean the same|not punctuation}.
  WHILE 0 DPL ! REPEAT
  \ WHILE {0?A mark does not end the number|Reading is over, for better or worse}.
  \ 0 [digits after the mark] No digits have followed this mark yet.
  \ DPL Any value but -1 in DPL makes the number a double.
  \ ! <mark> Each mark restarts the count, so only the last one leaves a trace.
  \ REPEAT = Back to BEGIN, with a total of {1:ud}.
  \  || CONVERT starts by moving on one byte, so it will skip the mark and add to the same total.
  -ROT R> IF DNEGATE THEN
  \ -ROT The address is still needed, but the total has to be on top for its sign.
  \ R> This is the answer from the start: was there a leading minus?
  \ IF {0?There was a minus, so the total is negated|There was no minus, so the total stands}.
  \ DNEGATE [number:d] <negates> In two's complement: every bit of both cells flips, and 1 is added.
  ROT C@ BL = ;
  \ ROT One question remains: what ended the reading?
  \ C@ [stopped at:object] The length byte is never consulted. Only this character tells whether the end was reached.
  \ BL WORD puts a blank after every token for just this test.
  \ = = Reading stopped at {1:c}, which is {>0?|not }the blank.
  \  || {>0?A blank is taken for the end of the token, so it passes as a number|Only a blank counts as the end of a
  \  token, so it does not pass as a number}.

: NUMBER? ( addr -- d flag )
\ Converts a counted string if it has at least one digit. Without that check, a lone minus or point would pass as zero.
\ role: study counted
\ gives: number:d, a number?:f
\ does: NUMBER? leaves {>1:d} and {>0:f}.
  FALSE OVER COUNT BOUNDS
  \ FALSE [digit found?:f] The search for a digit starts from the answer no.
  \ OVER The search uses a copy, because the conversion will need the address again.
  \ COUNT [address of {0:at}:a, length] The first byte of a counted string is its length.
  \ BOUNDS A DO loop can now run over the addresses of the characters themselves.
  ?DO I C@ BASE @ DIGIT NIP
  \ ?DO F83 keeps three cells on the return stack for a loop: its exit, its limit and its index.
  \ I [address of {0:at}:a] The index is the address of a character.
  \ C@ Any one digit will do, wherever it is.
  \ BASE What counts as a digit depends on the base.
  \ @ [base] DIGIT takes the base as an argument, above the character.
  \ DIGIT This is only a search; nothing is added up yet.
  \ NIP Only the yes or no matters here.
      IF DROP TRUE LEAVE THEN
      \ IF {0?One digit is enough|That was no digit, so the search goes on}.
      \ DROP That was the starting answer, no.
      \ TRUE [digit found?:f] The answer is now yes.
      \ LEAVE The rest of the token need not be searched.
  LOOP
  \ LOOP {looping?There is another character to try|Every character has been tried, and none was a digit}.
  IF (NUMBER?) ELSE DROP 0 0 FALSE THEN ;
  \ IF {0?There is a digit, so the token is worth converting|With no digit there is nothing to convert, and DPL is left
  \  as it was}.
  \ (NUMBER?) Its answer is NUMBER?'s answer too.
  \ ELSE = ELSE skips the other case, with {1:d} and {0:f} on the stack.
  \  || That part is for a token with no digit at all.
  \ DROP The address is of no more use.
  \ 0 [low cell:u] Callers expect a double and a flag whatever happened.
  \ 0 [stand-in:d] So a zero stands in for the number.
  \ FALSE [a number?:f] The flag tells them to ignore it.

: (NUMBER) ( addr -- d )
\ Converts a counted string to a double, or stops with an error. This is what NUMBER does until someone changes it.
\ role: study counted
\ gives: number:d
\ does: (NUMBER) leaves the double {>0:d}, with DPL at {$DPL}.
  NUMBER? NOT ?MISSING ;
  \ NUMBER? It never complains; it only reports.
  \ NOT [missing?:f] ?MISSING acts on a true flag, so the answer is turned round.
  \ ?MISSING Had the flag been true, F83 would have stopped here and shown the token with a question mark.

DEFER NUMBER
\ Converts a counted string to a double. It is deferred: it runs (NUMBER) until IS gives it another word, and the
\  interpreter and compiler both go through it.
\ effect: addr -- d
' (NUMBER) IS NUMBER

: INTERPRET-NUMBER ( addr -- n | d )
\ The token is at HERE, with its length before it and a blank after it. This word stands for the part of F83's
\  interpreter that takes over when a token is not in the dictionary.
\ does: {$DPL=-1?DPL is -1, which means no punctuation, so the interpreter keeps only the low cell|DPL is {$DPL}, which
\  means punctuation, so the interpreter keeps both cells}.
  NUMBER DOUBLE? NOT IF DROP THEN ;
  \ NUMBER The result is always a double, even for the smallest number.
  \ DOUBLE? The size of the number plays no part: only punctuation decides how many cells stay.
  \ NOT [single?:f] {0?Punctuation means that a double was meant|No punctuation means that a single was meant}.
  \ IF {0?A single was meant, so the high cell must go|A double was meant, so both cells stay}.
  \ DROP [number] That was the high cell. F83 does not look whether there was anything in it.{0:d<-32768?{wrap 1:n =
  \  {0:d}}|{0:d<65536?|{wrap 1:n = {0:d}}}}
