\ Number to text: tables 2-7 and 2-8 of the manual, which give only the behaviour.

: HOLD ( char -- )
\ Puts a character in front of the text held so far. Pictures grow from right to left, because that is the order in which division finds digits.
\ role: study hold single
\ does: HOLD put {0:c} in front: the text is now {held}.{wrap 0:byte = {0}}
  -1 HLD +! HLD @ C! ;
  \ -1 [one byte down] The text grows from PAD towards the end of the dictionary.
  \ HLD HLD points at the first character of the text so far.
  \ +! Now it points at the free byte just in front of the text.
  \ HLD The pointer itself is needed next.
  \ @ [place for it:a] = HLD holds {>0:u}, which is {>0:a}. || This is where the character goes.
  \ C! <held> The text now reads {held}.

: <# ( -- )
\ Starts a picture with no characters in it. It does not touch the stack.
\ role: study begin
\ does: HLD points at PAD, {$HLD:u}, so the held text is empty.
  PAD HLD ! ;
  \ PAD The picture will be built in the 88 bytes below this address.
  \ HLD The held text always runs from HLD up to PAD.
  \ ! With both at the same place, the text is empty. Nothing is erased: old characters just get written over.

: #> ( ud -- addr len )
\ Ends a picture: drops what is left of the number, and leaves the held text as a string for TYPE.
\ role: study end
\ gives: address of the text:a, length
\ does: #> leaves the address and length of {>0:s}.
  2DROP HLD @ PAD OVER - ;
  \ 2DROP = 2DROP discards the double {0:ud}. || {0:ud?It is not zero, and #> makes no digits, so what was left is
  \  lost|It is zero, so nothing is lost}.
  \ HLD The last character held is the first of the text.
  \ @ [address of the text:a] = HLD holds {>0:u}, which is {>0:a}. || The text starts here. It is not copied anywhere.
  \ PAD The text ends just before this address.
  \ OVER The start is needed twice: as a result, and to work out the length.
  \ - [length] End minus start is the length of {held}.

: SIGN ( n ud -- ud )
\ Holds a minus sign if the cell under the double is negative. It takes three cells where F83's takes one, so no ROT goes before it.
\ role: study sign arg=2
\ does: {2:n}, under the double, is {2<0?negative, so SIGN held a minus|not negative, so SIGN held nothing}: the text is {held}.
  ROT 0< IF ASCII - HOLD THEN ;
  \ ROT This SIGN fetches the signed cell for itself. In F83 the caller writes this ROT.
  \ 0< [negative?:f] Only the top bit matters, so the high cell of a double works as well as a single.
  \ IF {0?A minus is needed|SIGN never holds a plus}.
  \ ASCII [minus sign:c] To HOLD it is a character like any other.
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
  \  and the quotient is all the digits before it}. UD/MOD is our addition: M/MOD is signed, and it changes OV.
  \ ROT [digit value:u] = ROT lifts the remainder, {2:u}, over both cells of the quotient. || It is the next digit, and
  \  digits come out right to left.
  DUP 9 > IF 7 + THEN
  \ DUP The comparison will use up a copy.
  \ 9 [last plain digit] After this digit come the letters.
  \ > [past 9?:f] {1:u<10?The digit {1:u} is one of 0 to 9|{1:u<36?The digit {1:u} needs a letter|The letters end at
  \  35, so the digit {1:u} gets some other character}}.
  \ IF {0?The letters do not follow "9" directly, so a correction comes first|No correction is made}.
  \ 7 [gap] Seven signs lie between "9" and "A" in ASCII.
  \ + [digit + gap] Jumping over them makes ten come out as "A".
  ASCII 0 + HOLD ;
  \ ASCII [code of:code] The codes of the digits count up from this one.
  \ + [character:c] {>0:u<256?The number has become the character {>0:c}|That is too big for a character, so HOLD will
  \  keep only its low byte}.
  \ HOLD The quotient stays on the stack for the next #.

: #S ( ud -- 0 0 )
\ Converts digits until the number is used up. It tests after converting, so zero still gets one digit.
\ role: study digits
\ gives: used up:ud
\ does: #S converted all of {0:ud}. The text is now {held}.
  BEGIN # 2DUP D0= UNTIL ;
  \ # Then comes the question of whether anything is left.
  \ 2DUP The test will use up a copy of the double.
  \ D0= [finished?:f] {>0?Nothing is left to convert|There are digits still to come}.
  \ UNTIL {0?The double zero stays on the stack, for #> to drop|{1:ud} still has digits to give}.

: D.R ( d width -- )
\ Prints a signed double at the right of a field. In our reconstruction, all the printing of singles and doubles comes
\  down to this word.
\ role: study double signed field arg=1
\ does: D.R printed {printed}{0?, for a field of {0:n}|}.
  >R SWAP OVER DABS
  \ >R The padding cannot be known until the number has been converted.
  \ SWAP [kept for its sign, low cell:u] The sign of a double is in its high cell, so that cell goes underneath, to wait for SIGN.
  \ OVER [number:d] A copy of it on top makes the double whole again.
  \ DABS # knows only unsigned numbers.
  <# #S SIGN #>
  \ <# Every picture starts this way.
  \ #S The digits come first, since the sign goes in front of them.
  \ SIGN It reached under the two zeros by itself, so there is no ROT before it.
  \ #> Now the length is known, and nothing has been printed yet.
  R> OVER - SPACES TYPE ;
  \ R> [field width] It is time for the width.
  \ OVER TYPE will need the length too.
  \ - [{0<0?no padding|padding}] {1<0?{>0<0?A negative width asks for no padding|The subtraction wrapped, so a negative
  \  width has become a great deal of padding}|{1=0?A width of 0 asks for no padding|{>0<0?The number is wider than its
  \  field|{>0?This much of the field is left over|The number fills its field exactly}}}}.
  \ SPACES {0<1?There is no room to fill, so nothing goes before the number|Padding goes first, which pushes the number
  \  to the right}.
  \ TYPE The whole number is printed, whether it fits or not, and no space follows.

: D. ( d -- )
\ Prints a signed double and a space.
\ role: study double signed
\ does: D. printed {printed}.
  0 D.R SPACE ;
  \ 0 [field width] No number fits in a field of 0, so there will be no padding.
  \ D.R It pays no attention to DPL: any point the number was typed with is gone.
  \ SPACE The space keeps one number apart from the next.

: . ( n -- )
\ Prints a signed single and a space.
\ role: study single signed prints
\ does: . printed {printed}.
  S->D D. ;
  \ S->D Pictures work on doubles. Filling the high cell with the sign keeps the value the same.
  \ D. From there on, a single is printed like any double.

: U. ( u -- )
\ Prints an unsigned single and a space.
\ role: study single prints
\ does: U. printed {printed}.
  0 D. ;
  \ 0 [number:d] With a high cell of zero the double is never negative. That is the only difference between U. and the plain dot.
  \ D. From there on, it is printed like any double.

: .R ( n width -- )
\ Prints a signed single at the right of a field.
\ role: study single signed prints field arg=1
\ does: .R printed {printed}, for a field of {0:n}.
  >R S->D R> D.R ;
  \ >R The width is in the way of the number.
  \ S->D Pictures work on doubles. Filling the high cell with the sign keeps the value the same.
  \ R> [field width] D.R wants the width on top.
  \ D.R From there on, a single is printed like any double.

: ? ( addr -- )
\ Prints the signed cell at an address.
\ role: study transparent
\ does: ? printed {printed}.
  @ . ;
  \ @ A variable gives only its address; this gets its value.
  \ . It is printed in the current base, like any other number.

: .S ( -- )
\ Prints the whole stack, bottom first, and leaves it as it was. It uses the hold area, so it spoils a picture in progress.
\ does: .S printed {printed}.
  DEPTH 0 ?DO DEPTH I - 1- PICK . LOOP ;
