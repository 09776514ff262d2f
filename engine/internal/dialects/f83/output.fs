\ Number to text: sections 9.3 and 9.4 of the chapter.

: HOLD ( char -- )
\ Puts a character in front of the text held so far. Pictures grow from right to left, because that is the order in
\  which division finds digits.
\ role: study hold single
\ does: HOLD put {0:c} {held?in front: the text is now {held}|at {$HLD:u}, outside the hold area}.{wrap 0:byte = {0}}
  -1 HLD +! HLD @ C! ;
  \ -1 [one byte down] The text grows towards lower addresses.
  \ HLD HLD points at the first character of the text so far.
  \ +! Now it points one byte lower, just in front of the text.
  \ HLD The pointer itself is needed next.
  \ @ [place for it:a] = HLD holds {>0:u}, which is {>0:a}. || This is where the character goes.
  \ C! <held> {held?The text now reads {held}|That is outside the hold area: HLD is not where <# would have put it}.

: <# ( -- )
\ Starts a picture with no characters in it. It does not touch the stack.
\ role: study begin
\ does: HLD points at PAD, {$HLD:u}, so the held text is empty.
  PAD HLD ! ;
  \ PAD The picture will be built in the bytes just below this address.
  \ HLD The held text always runs from HLD up to PAD.
  \ ! With both at the same place, the text is empty. Nothing is erased: old characters just get written over.

: #> ( ud -- addr len )
\ Ends a picture: drops what is left of the number, and leaves the held text as a string for TYPE.
\ role: study end
\ gives: address of the text:a, length
\ does: #> leaves {>0<0?a length of {>0:n}, since HLD is not in the hold area|the address and length of {>0:s}}.
  2DROP HLD @ PAD OVER - ;
  \ 2DROP = 2DROP discards the double {0:ud}. || {0:ud?These digits were never converted, and now they never will
  \  be|Nothing is left of the number, so nothing is lost}.
  \ HLD The last character held is the first of the text.
  \ @ [address of the text:a] = HLD holds {>0:u}, which is {>0:a}. || The text starts here. It is not copied anywhere.
  \ PAD The text ends just before this address.
  \ OVER The start is needed twice: as a result, and to work out the length.
  \ - [length] {>0<0?HLD is not in the hold area, so this is no real length|End minus start is the length of {>0:s}}.

: SIGN ( n -- )
\ Holds a minus sign if n is negative. It knows nothing about the digits, so the caller must have kept a signed cell for
\  it.
\ role: study sign
\ does: {0:n} is {0<0?negative, so SIGN held a minus|not negative, so SIGN held nothing}{held?: the text is {held}|}.
  0< IF ASCII - HOLD THEN ;
  \ 0< [negative?:f] Only the top bit matters, so the high cell of a double works as well as a single.
  \ IF {0?A minus is needed|F83 never writes a plus}.
  \ ASCII [minus sign:c] To HOLD it is a character like any other.
  \ HOLD What is held last is printed first, which is why SIGN comes after the digits.

: # ( ud1 -- ud2 )
\ Takes the lowest digit off an unsigned double and holds it. It always makes a digit, even from zero.
\ role: study digit
\ gives: left to convert:ud
\ does: # took one digit off {0:ud}, leaving {>0:ud}.{held? The text is now {held}.|}
  BASE @ MU/MOD ROT
  \ BASE Dividing by the base splits off the last digit.
  \ @ [base] It is fetched afresh for every digit, so a picture may change it on the way.
  \ MU/MOD {0=1?Dividing by 1 leaves the number as it was, so in base 1 it is never used up|The remainder is the last
  \  digit, and the quotient is all the digits before it}.
  \ ROT [digit value:u] = ROT lifts the remainder, {2:u}, over both cells of the quotient.
  \  || It is the next digit, and digits come out right to left.
  9 OVER < IF 7 + THEN
  \ 9 [last plain digit] Digits above this one are written from "A" onwards.
  \ OVER The comparison will use up a copy.
  \ < [above 9?:f] The digit {0:u} {>0?{0<36?needs a letter|is past even "Z"}|{0<0?is so large that this signed test
  \  takes it for negative|is one of 0 to 9}}.
  \ IF {0?A digit above 9 needs a correction first|No correction is made}.
  \ 7 [gap] Seven signs lie between "9" and "A" in ASCII.
  \ + [digit + gap] Jumping over them makes ten come out as "A".
  ASCII 0 + HOLD ;
  \ ASCII [code of:code] The codes of the digits count up from this one.
  \ + [character:c] {>0:u<256?The number has become the character {>0:c}|That is too big for a character: only its low
  \  byte, {>0:c}, will be held}.
  \ HOLD The quotient stays on the stack for the next #.

: #S ( ud -- 0 0 )
\ Converts digits until the number is used up. It tests after converting, so zero still gets one digit.
\ role: study digits
\ gives: used up:ud
\ does: #S converted all of {0:ud}.{held? The text is now {held}.|}
  BEGIN # 2DUP OR 0= UNTIL ;
  \ # Then comes the question of whether anything is left.
  \ 2DUP The test will use up a copy of the double.
  \ OR [any bits left:u] A double is zero only if both its cells are, and OR checks both at once.
  \ 0= [finished?:f] {>0?Nothing is left to convert|There are digits still to come}.
  \ UNTIL {0?The double zero stays on the stack, for #> to drop|{1:ud} still has digits to give}.

: (U.) ( u -- addr len )
\ Turns an unsigned single into a string, without printing it.
\ role: study single prints
\ gives: address of the text:a, length
\ does: (U.) turned {0:u} into {>0:s}.
  0 <# #S #> ;
  \ 0 [number:ud] Pictures work on doubles. A high cell of zero makes one without changing the value.
  \ <# Every picture starts this way.
  \ #S An unsigned number needs nothing but its digits.
  \ #> The caller decides what to do with the string.

: U. ( u -- )
\ Prints an unsigned single and a space.
\ role: study single prints
\ does: U. printed {printed}.
  (U.) TYPE SPACE ;
  \ (U.) Converting and printing are separate jobs.
  \ TYPE Only now does anything reach the screen.
  \ SPACE The space keeps one number apart from the next.

: U.R ( u width -- )
\ Prints an unsigned single at the right of a field.
\ role: study single prints field arg=1
\ does: U.R printed {printed}, for a field of {0:n}.
  >R (U.) R> OVER - SPACES TYPE ;
  \ >R The padding cannot be known until the number has been converted.
  \ (U.) Now its length is known, and nothing has been printed yet.
  \ R> [field width] It is time for the width.
  \ OVER TYPE will need the length too.
  \ - [padding] {1<@0?The number is wider than its field|{>0?This much of the field is left over|The number just fills
  \  its field}}.
  \ SPACES {0<1?There is no room for padding|Padding goes first, which pushes the number to the right}.
  \ TYPE The whole number is printed, whether it fits or not, and no space follows.

: (.) ( n -- addr len )
\ Turns a signed single into a string, without printing it.
\ role: study single signed prints
\ gives: address of the text:a, length
\ does: (.) turned {0:n} into {>0:s}.
  DUP ABS 0 <# #S ROT SIGN #> ;
  \ DUP [kept for its sign, number] The lower copy will wait under everything until SIGN needs it.
  \ ABS # knows only unsigned numbers.
  \ 0 [magnitude:ud] A high cell of zero makes the magnitude a double.
  \ <# Every picture starts this way.
  \ #S The digits come first, since the sign goes in front of them.
  \ ROT The original number comes up from under the two zeros.
  \ SIGN Whatever is held last will be printed first.
  \ #> The caller decides what to do with the string.

: . ( n -- )
\ Prints a signed single and a space.
\ role: study single signed prints
\ does: . printed {printed}.
  (.) TYPE SPACE ;
  \ (.) Converting and printing are separate jobs.
  \ TYPE Only now does anything reach the screen.
  \ SPACE The space keeps one number apart from the next.

: .R ( n width -- )
\ Prints a signed single at the right of a field.
\ role: study single signed prints field arg=1
\ does: .R printed {printed}, for a field of {0:n}.
  >R (.) R> OVER - SPACES TYPE ;
  \ >R The padding cannot be known until the number has been converted.
  \ (.) Now its length is known, with any minus sign.
  \ R> [field width] It is time for the width.
  \ OVER TYPE will need the length too.
  \ - [padding] {1<@0?The number is wider than its field|{>0?This much of the field is left over|The number just fills
  \  its field}}.
  \ SPACES {0<1?There is no room for padding|Padding goes first, which pushes the number to the right}.
  \ TYPE The whole number is printed, whether it fits or not, and no space follows.

: (UD.) ( ud -- addr len )
\ Turns an unsigned double into a string. This is the plainest picture there is.
\ role: study double
\ gives: address of the text:a, length
\ does: (UD.) turned {0:ud} into {>0:s}.
  <# #S #> ;
  \ <# An unsigned double is just what a picture wants, so there is nothing to prepare.
  \ #S It needs nothing but its digits.
  \ #> The caller decides what to do with the string.

: UD. ( ud -- )
\ Prints an unsigned double and a space.
\ role: study double
\ does: UD. printed {printed}.
  (UD.) TYPE SPACE ;
  \ (UD.) Converting and printing are separate jobs.
  \ TYPE Only now does anything reach the screen.
  \ SPACE The space keeps one number apart from the next.

: UD.R ( ud width -- )
\ Prints an unsigned double at the right of a field.
\ role: study double field arg=1
\ does: UD.R printed {printed}, for a field of {0:n}.
  >R (UD.) R> OVER - SPACES TYPE ;
  \ >R The width is a single, and it is in the way of the double.
  \ (UD.) Now its length is known, and nothing has been printed yet.
  \ R> [field width] It is time for the width.
  \ OVER TYPE will need the length too.
  \ - [padding] {1<@0?The number is wider than its field|{>0?This much of the field is left over|The number just fills
  \  its field}}.
  \ SPACES {0<1?There is no room for padding|Padding goes first, which pushes the number to the right}.
  \ TYPE The whole number is printed, whether it fits or not, and no space follows.

: (D.) ( d -- addr len )
\ Turns a signed double into a string. Most signed pictures are built on this pattern.
\ role: study double signed
\ gives: address of the text:a, length
\ does: (D.) turned {0:d} into {>0:s}.
  TUCK DABS <# #S ROT SIGN #> ;
  \ TUCK [kept for its sign, number:d] The sign of a double is the top bit of its high cell, so a copy of that one cell
  \  is enough.
  \ DABS # knows only unsigned numbers.
  \ <# Every picture starts this way.
  \ #S The digits come first, since the sign goes in front of them.
  \ ROT The cell that TUCK saved comes up from under the two zeros.
  \ SIGN Whatever is held last will be printed first.
  \ #> The caller decides what to do with the string.

: D. ( d -- )
\ Prints a signed double and a space.
\ role: study double signed
\ does: D. printed {printed}.
  (D.) TYPE SPACE ;
  \ (D.) It pays no attention to DPL: any punctuation the number was typed with is gone.
  \ TYPE Only now does anything reach the screen.
  \ SPACE The space keeps one number apart from the next.

: D.R ( d width -- )
\ Prints a signed double at the right of a field.
\ role: study double signed field arg=1
\ does: D.R printed {printed}, for a field of {0:n}.
  >R (D.) R> OVER - SPACES TYPE ;
  \ >R The width is a single, and it is in the way of the double.
  \ (D.) Now its length is known, with any minus sign.
  \ R> [field width] It is time for the width.
  \ OVER TYPE will need the length too.
  \ - [padding] {1<@0?The number is wider than its field|{>0?This much of the field is left over|The number just fills
  \  its field}}.
  \ SPACES {0<1?There is no room for padding|Padding goes first, which pushes the number to the right}.
  \ TYPE The whole number is printed, whether it fits or not, and no space follows.

: ? ( addr -- )
\ Prints the signed cell at an address.
\ role: study transparent
\ does: ? printed {printed}.
  @ . ;
  \ @ A variable gives only its address; this gets its value.
  \ . It is printed in the current base, like any other number.

: .S ( -- )
\ Prints the whole stack, bottom first and unsigned, and leaves it as it was. It uses the hold area, so it spoils a
\  picture in progress.
\ does: .S printed {printed}.
  DEPTH 0= IF ." Empty " EXIT THEN
  1 DEPTH 1- DO I 1- PICK 7 U.R SPACE -1 +LOOP ;
