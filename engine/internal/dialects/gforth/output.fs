\ Number to text.

HERE 170 ALLOT HERE
CONSTANT HOLDBUF-END
\ The address just after the hold buffer. The buffer has 170 bytes of its own, and never moves.
CONSTANT HOLDBUF
\ The lowest address of the hold buffer. Holding a character below it is an error.
VARIABLE HOLDEND
\ A variable: the address just after the text of the current picture. <<# moves it down, and #>> moves it back.
HOLDBUF-END HOLDEND !
VARIABLE HOLDPTR
\ A variable: the address of the newest character of the picture being built. F83 calls it HLD.

: HOLD ( char -- )
\ Puts a character in front of the text held so far. Pictures grow from right to left, because that is the order in which division finds digits.
\ role: study hold single
\ does: HOLD put {0:c} in front: the text is now {held}.{wrap 0:byte = {0}}
  -1 HOLDPTR +! HOLDPTR @ C! ;
  \ -1 [one byte down] The text grows towards lower addresses.
  \ HOLDPTR HOLDPTR points at the first character of the text so far.
  \ +! Now it points at the free byte just in front of the text.
  \ HOLDPTR The pointer itself is needed next.
  \ @ [place for it:a] = HOLDPTR holds {>0:u}, which is {>0:a}. || This is where the character goes. If it is below the buffer, Gforth stops with an error.
  \ C! <held> The text now reads {held}.

: HOLDS ( addr len -- )
\ Puts a whole string in front of the text held so far. It comes from Forth-2012, and is newer than Gforth 0.7.3.
\ role: study hold
\ does: HOLDS put {0:u#character} in front: the text is now {held}.
  BEGIN DUP
  \ DUP The length counts the characters still to hold.
  WHILE 1- 2DUP + C@ HOLD
  \ WHILE {0?There is another character|The whole string is held}.
  \ 1- [characters before it] A picture grows leftwards, so the last character has to go first.
  \ 2DUP The rest of the string is kept for the next turn.
  \ + [address of {0:at}:a] That is the last character not yet held.
  \ C@ HOLD takes one character at a time.
  \ HOLD Taken backwards and held backwards, the string ends up the right way round.
  REPEAT 2DROP ;
  \ REPEAT The loop goes round once for every character.
  \ 2DROP The empty string is of no more use.

: <# ( -- )
\ Starts a picture with no characters in it, at the very end of the hold buffer. It does not touch the stack.
\ role: study begin
\ does: HOLDPTR and HOLDEND both point at the end of the buffer, {$HOLDPTR:u}, so the held text is empty.
  HOLDBUF-END DUP HOLDPTR ! HOLDEND ! ;
  \ HOLDBUF-END [end of the buffer:a] Gforth has a buffer just for pictures, so PAD and HERE play no part.
  \ DUP Both ends of the text start here.
  \ HOLDPTR This end will move down as characters are held.
  \ ! Nothing is erased: old characters just get written over.
  \ HOLDEND The held text always runs from HOLDPTR up to HOLDEND.
  \ ! Any picture in progress is forgotten. <<# is the word that would have kept it.

: <<# ( -- )
\ Starts a picture in front of whatever is held, without spoiling that. Each <<# needs a #>> once its text has been used.
\ role: study nest
\ does: <<# starts an empty picture at {$HOLDEND:u}, in front of what was held.
  HOLDEND @ HOLDPTR @ TUCK -
  \ HOLDEND The text already held has to be found again later.
  \ @ [end of the outer text:a] That is where it ends.
  \ HOLDPTR The other end gives its length.
  \ @ [start of the outer text:a] Everything below this address is free.
  \ TUCK The start is needed again, as the place to build on.
  \ - [outer length] {>0?That text must survive|Nothing is held at present, but #>> will still need to be told so}.
  SWAP 1- ?HOLD-ROOM TUCK C!
  \ SWAP The length will be kept just in front of the text.
  \ 1- [place for the length:a] That makes the outer text a counted string.
  \ ?HOLD-ROOM Each level of nesting costs this one byte.
  \ TUCK The same address is where the new picture will end.
  \ C! = C! stores the length, {1}, in front of the outer text. || This is all that #>> needs to find its way back.
  DUP HOLDEND ! HOLDPTR ! ;
  \ DUP Both ends of the new text start here.
  \ HOLDEND #> measures up to HOLDEND, so it will not see the outer text.
  \ ! From here on, the outer picture is out of reach.
  \ HOLDPTR HOLD works down from HOLDPTR.
  \ ! With both at the same place, the new text is empty.

: #>> ( -- )
\ Gives up the picture that <<# started, and goes back to the one that it interrupted.
\ role: study unnest
\ does: #>> frees the inner picture: the held text is {held} again.
  HOLDEND @ ?NESTED COUNT
  \ HOLDEND The inner picture ends where <<# left its note.
  \ @ [address of the outer length:a] The outer text is a counted string at this address.
  \ ?NESTED At the very end of the buffer there would be no outer text to go back to.
  \ COUNT [start of the outer text:a, outer length] That is the text that was held before <<#.
  OVER HOLDPTR ! + HOLDEND ! ;
  \ OVER The start is needed twice: for HOLDPTR, and to find the end.
  \ HOLDPTR The next HOLD must go in front of the outer text.
  \ ! The inner text is not erased, but it may now be written over.
  \ + [end of the outer text:a] Start plus length is the old HOLDEND.
  \ HOLDEND #> measures up to this.
  \ ! The outer picture can go on as if nothing had happened.

: #> ( ud -- addr len )
\ Ends a picture: drops what is left of the number, and leaves the held text as a string for TYPE.
\ role: study end
\ gives: address of the text:a, length
\ does: #> leaves the address and length of {>0:s}.
  2DROP HOLDPTR @ HOLDEND @ OVER - ;
  \ 2DROP = 2DROP discards the double {0:ud}. || {0:ud?It is not zero, and #> makes no digits, so what was left is
  \  lost|It is zero, so nothing is lost}.
  \ HOLDPTR The last character held is the first of the text.
  \ @ [address of the text:a] = HOLDPTR holds {>0:u}, which is {>0:a}. || The text starts here. It is not copied anywhere.
  \ HOLDEND The end is a variable too, because pictures can be nested.
  \ @ [end of the text:a] The text ends just before this address.
  \ OVER The start is needed twice: as a result, and to work out the length.
  \ - [length] End minus start is the length of {held}.

: SIGN ( n -- )
\ Holds a minus sign if n is negative. It knows nothing about the digits, so the caller must have kept a signed cell for it.
\ role: study sign
\ does: {0:n} is {0<0?negative, so SIGN held a minus|not negative, so SIGN held nothing}: the text is {held}.
  0< IF [CHAR] - HOLD THEN ;
  \ 0< [negative?:f] Only the top bit matters, so the high cell of a double works as well as a single.
  \ IF {0?A minus is needed|SIGN never holds a plus}.
  \ [CHAR] [minus sign:c] To HOLD it is a character like any other.
  \ HOLD What is held last is printed first, which is why SIGN comes after the digits.

: # ( ud1 -- ud2 )
\ Takes the lowest digit off an unsigned double and holds it. It always makes a digit, even from zero.
\ role: study digit
\ gives: left to convert:ud
\ does: # took one digit off {0:ud}, leaving {>0:ud}. The text is now {held}.
  BASE @ UD/MOD ROT
  \ BASE Dividing by the base splits off the last digit.
  \ @ [base] It is fetched afresh for every digit, so a picture may change it on the way.
  \ UD/MOD {0=1?In base 1 the remainder is always 0, and the number never gets smaller|The remainder is the last digit,
  \  and the quotient is all the digits before it}.
  \ ROT [digit value:u] = ROT lifts the remainder, {2:u}, over both cells of the quotient. || It is the next digit, and
  \  digits come out right to left.
  DUP 9 > IF 7 + THEN
  \ DUP The comparison will use up a copy.
  \ 9 [last plain digit] After this digit come the letters.
  \ > [past 9?:f] {1:u<10?The digit {1:u} is one of 0 to 9|{1:u<36?The digit {1:u} needs a letter|The letters end at
  \  35, so the digit {1:u} gets some other character}}.
  \ IF {0?The letters do not follow "9" directly, so a correction comes first|No correction is made}.
  \ 7 [gap] Seven signs lie between "9" and "A" in ASCII.
  \ + [digit + gap] Jumping over them makes ten come out as "A". Gforth reads either case, but writes capitals.
  [CHAR] 0 + HOLD ;
  \ [CHAR] [code of:code] The codes of the digits count up from this one.
  \ + [character:c] {>0:u<256?The number has become the character {>0:c}|That is too big for a character, so HOLD will
  \  keep only its low byte}.
  \ HOLD The quotient stays on the stack for the next #.

: #S ( ud -- 0 0 )
\ Converts digits until the number is used up. It tests after converting, so zero still gets one digit.
\ role: study digits
\ gives: used up:ud
\ does: #S converted all of {0:ud}. The text is now {held}.
  BEGIN # 2DUP OR 0= UNTIL ;
  \ # Then comes the question of whether anything is left.
  \ 2DUP The test will use up a copy of the double.
  \ OR [any bits left:u] A double is zero only if both its cells are, and OR checks both at once.
  \ 0= [finished?:f] {>0?Nothing is left to convert|There are digits still to come}.
  \ UNTIL {0?The double zero stays on the stack, for #> to drop|{1:ud} still has digits to give}.

: TYPE-RIGHT ( addr len width -- )
\ Our name for the part of D.R and UD.R that prints a string at the right of a field. A string that is too long is
\  printed whole.
\ role: study
\ does: TYPE-RIGHT printed {printed}.
  OVER - SPACES TYPE ;
  \ OVER TYPE will need the length too.
  \ - [{0<0?no padding|padding}] {1<0?{>0<0?A negative width asks for no padding|The subtraction wrapped, so a negative
  \  width has become a great deal of padding}|{1=0?A width of 0 asks for no padding|{>0<0?The number is wider than its
  \  field|{>0?This much of the field is left over|The number fills its field exactly}}}}.
  \ SPACES {0<1?There is no room to fill, so nothing goes before the number|Padding goes first, which pushes the number
  \  to the right}.
  \ TYPE Only now does the number reach the screen, whether it fits or not.

: UD.R ( ud width -- )
\ Prints an unsigned double at the right of a field. All unsigned numbers are printed by this word.
\ role: study double field arg=1
\ does: UD.R printed {printed}, for a field of {0:n}.
  >R <<# #S #> R> TYPE-RIGHT #>> ;
  \ >R The padding cannot be known until the number has been converted.
  \ <<# Gforth prints with nested pictures, so printing in the middle of another picture is safe.
  \ #S An unsigned number needs nothing but its digits.
  \ #> Now its length is known, and nothing has been printed yet.
  \ R> [field width] It is time for the width.
  \ TYPE-RIGHT No space follows the number.
  \ #>> The text has been used, so its room can be given back.

: D.R ( d width -- )
\ Prints a signed double at the right of a field. All signed numbers are printed by this word.
\ role: study double signed field arg=1
\ does: D.R printed {printed}, for a field of {0:n}.
  >R TUCK DABS
  \ >R The padding cannot be known until the number has been converted.
  \ TUCK [kept for its sign, number:d] The sign of a double is the top bit of its high cell, so a copy of that one cell is enough.
  \ DABS # knows only unsigned numbers.
  <<# #S ROT SIGN #>
  \ <<# Gforth prints with nested pictures, so printing in the middle of another picture is safe.
  \ #S The digits come first, since the sign goes in front of them.
  \ ROT The cell that TUCK saved comes up from under the two zeros.
  \ SIGN Whatever is held last will be printed first.
  \ #> Now its length is known, with any minus sign counted.
  R> TYPE-RIGHT #>> ;
  \ R> [field width] It is time for the width.
  \ TYPE-RIGHT No space follows the number.
  \ #>> The text has been used, so its room can be given back.

: UD. ( ud -- )
\ Prints an unsigned double and a space.
\ role: study double
\ does: UD. printed {printed}.
  0 UD.R SPACE ;
  \ 0 [field width] No number fits in this field, so none is ever padded.
  \ UD.R It does all the converting.
  \ SPACE The space keeps one number apart from the next.

: D. ( d -- )
\ Prints a signed double and a space.
\ role: study double signed
\ does: D. printed {printed}.
  0 D.R SPACE ;
  \ 0 [field width] No number fits in this field, so none is ever padded.
  \ D.R It pays no attention to DPL: any point the number was typed with is gone.
  \ SPACE The space keeps one number apart from the next.

: U.R ( u width -- )
\ Prints an unsigned single at the right of a field.
\ role: study single prints field arg=1
\ does: U.R printed {printed}, for a field of {0:n}.
  0 SWAP UD.R ;
  \ 0 [high cell:u] Pictures work on doubles. A high cell of zero makes one without changing the value.
  \ SWAP [number:ud, field width] The zero belongs on the number, under the width.
  \ UD.R From here on, a single is a double like any other.

: .R ( n width -- )
\ Prints a signed single at the right of a field.
\ role: study single signed prints field arg=1
\ does: .R printed {printed}, for a field of {0:n}.
  SWAP S>D ROT D.R ;
  \ SWAP The number has to be on top to be widened.
  \ S>D Pictures work on doubles, and this one keeps its sign.
  \ ROT [field width] The width goes back on top.
  \ D.R From here on, a single is a double like any other.

: U. ( u -- )
\ Prints an unsigned single and a space.
\ role: study single prints
\ does: U. printed {printed}.
  0 0 UD.R SPACE ;
  \ 0 [number:ud] Pictures work on doubles. A high cell of zero makes one without changing the value.
  \ 0 [field width] No number fits in this field, so none is ever padded.
  \ UD.R From here on, a single is a double like any other.
  \ SPACE The space keeps one number apart from the next.

: . ( n -- )
\ Prints a signed single and a space.
\ role: study single signed prints
\ does: . printed {printed}.
  S>D 0 D.R SPACE ;
  \ S>D Pictures work on doubles, and this one keeps its sign.
  \ 0 [field width] No number fits in this field, so none is ever padded.
  \ D.R From here on, a single is a double like any other.
  \ SPACE The space keeps one number apart from the next.

: ? ( addr -- )
\ Prints the signed cell at an address.
\ role: study transparent
\ does: ? printed {printed}.
  @ . ;
  \ @ A variable gives only its address; this gets its value.
  \ . It is printed in the current base, like any other number.

: DEC. ( n -- )
\ Prints a signed single in decimal, whatever BASE is. BASE @ DEC. is the way to find out the base.
\ role: study single signed
\ does: DEC. printed {printed}, and BASE is still {$BASE}.
  ['] . 10 BASE-EXECUTE ;
  \ ['] [word that prints:a] It is not run yet, only named.
  \ 10 [base to print in] This was converted when DEC. was compiled, so it is ten whatever BASE is now.
  \ BASE-EXECUTE The caller's base is as it was.

: DEC.R ( n width -- )
\ Prints a signed single in decimal at the right of a field, whatever BASE is.
\ role: study single signed field arg=1
\ does: DEC.R printed {printed}, for a field of {0:n}.
  ['] .R 10 BASE-EXECUTE ;
  \ ['] [word that prints:a] It is not run yet, only named.
  \ 10 [base to print in] This was converted when DEC.R was compiled, so it is ten whatever BASE is now.
  \ BASE-EXECUTE The caller's base is as it was.

: HEX. ( u -- )
\ Prints an unsigned single in hex with a $ in front, whatever BASE is.
\ role: study single
\ does: HEX. printed {printed}, and BASE is still {$BASE}.
  [CHAR] $ EMIT ['] U. 16 BASE-EXECUTE ;
  \ [CHAR] [prefix:c] With this prefix, what is printed can be read back in any base.
  \ EMIT It is printed at once, so it need not be held.
  \ ['] [word that prints:a] It is the unsigned one, so a negative number shows all its bits.
  \ 16 [base to print in] This was converted when HEX. was compiled, so it is sixteen whatever BASE is now.
  \ BASE-EXECUTE The caller's base is as it was.

: .S ( -- )
\ Prints the depth of the stack and its top nine cells, signed and deepest first, and leaves it as it was. A picture in progress is not spoilt.
\ does: .S printed {printed}.
  ." <" DEPTH 0 .R ." > "
  \ DEPTH The depth comes first, since not every cell may be shown.
  \ .R Even the depth is printed in the current base.
  DEPTH 9 MIN
  \ MIN [cells to show] Gforth shows no more than the top nine.
  BEGIN ?DUP WHILE DUP PICK . 1- REPEAT ;
  \ PICK Printing uses up a copy, so the stack stays as it is.
  \ . Each cell is printed by itself, even half of a double.
  \ 1- [cells to show] The next is one nearer the top.
