\ Number to text. Versions of a word are tried newest first, so each catch-all
\ comes before the versions for its subtypes.

: HOLD ( CHARACTER -- )
\ Puts a character in front of the text held so far, or throws -17 if the transient area is full. Pictures grow from right to left, because that is the order in which division finds digits.
\ role: study hold
\ does: HOLD put {0:c} in front: the text is now {held}.{wrap 0:byte = {0}}
  >TRANS @ TRANS-BOTTOM >
  \ >TRANS It points at the first character of the text so far.
  \ @ [start of the text:a] = >TRANS holds {>0:u}, which is {>0:a}. || The new character needs the byte below this one.
  \ TRANS-BOTTOM The transient area has 34 bytes, and this is the lowest.
  \ > [room left?:f] {>0?There is room for another character|All 34 bytes are in use}.
  IF -1 >TRANS +! >TRANS @ !
  \ IF {0?It is safe to go on|One more character would land outside the area}.
  \ -1 [one byte down] The text grows towards lower addresses.
  \ >TRANS Its type shows two steps: a variable, holding the address of a character.
  \ +! Now it points at the free byte just in front of the text.
  \ >TRANS The pointer itself is needed next.
  \ @ [place for it:a] = >TRANS holds {>0:u}, which is {>0:a}. || Fetching takes the first arrow off the type.
  \ ! <held> The address is a CDATA, so this version of ! stores one byte. The text now reads {held}.
  ELSE DROP -17 THROW THEN ;
  \ ELSE = ELSE skips the other branch. || That one is for a full transient area.
  \ DROP The compiler does not know that THROW never returns, and both branches must leave the same types.
  \ -17 [exception] This is the standard number for a picture that overflows.
  \ THROW The picture cannot go on.

: <# ( DOUBLE -- NUMBER-DOUBLE )
\ Starts a picture with no characters in it. It makes the number a NUMBER-DOUBLE, the only type that #, #S and #> accept.
\ role: study begin
\ does: <# emptied the held text, and made {>0:ud} a NUMBER-DOUBLE.
  TRANS-TOP >TRANS ! CAST NUMBER-DOUBLE ;
  \ TRANS-TOP The picture will be built in the bytes just below this address.
  \ >TRANS The held text always runs from >TRANS up to TRANS-TOP.
  \ ! With both at the same place, the text is empty. Nothing is erased: old characters just get written over.
  \ CAST No bit changes, but the number is now read as unsigned. The new type is proof that <# has run, so a picture
  \  without it is refused.

: #> ( NUMBER-DOUBLE -- CDATA -> CHARACTER UNSIGNED )
\ Ends a picture: drops what is left of the number, and leaves the held text as a string for TYPE.
\ role: study end
\ gives: address of the text:a, length
\ does: #> leaves the address and length of {>0:s}.
  DROP >TRANS @ TRANS-TOP OVER -
  \ DROP = DROP discards both cells of {0:ud}. || {0:ud?It is not zero, and #> makes no digits, so what was left is
  \  lost|It is zero, so nothing is lost}.
  \ >TRANS The last character held is the first of the text.
  \ @ [address of the text:a] = >TRANS holds {>0:u}, which is {>0:a}. || The text starts here. It is not copied anywhere.
  \ TRANS-TOP The text ends just before this address.
  \ OVER The start is needed twice: as a result, and to work out the length.
  \ - [length] End minus start is the length of {held}. One address minus another could be negative, so it is only an INTEGER.
  CAST UNSIGNED ;
  \ CAST This one cannot be negative, and TYPE wants an UNSIGNED length.

: # ( NUMBER-DOUBLE -- 1ST )
\ Takes the lowest digit off the number and holds it. It always makes a digit, even from zero.
\ role: study digit
\ gives: left to convert:ud
\ does: # took one digit off {0:ud}, leaving {>0:ud}. The text is now {held}.
  BASE @ /MOD OVER 10 <
  \ BASE Dividing by the base splits off the last digit.
  \ @ [base] It is fetched afresh for every digit, so a picture may change it on the way.
  \ /MOD [digit value:u, quotient:ud] {0=1?In base 1 the number never gets smaller|The remainder is the last digit}. A
  \  NUMBER-DOUBLE is a kind of UNSIGNED-DOUBLE, so the /MOD for those is used, and the quotient keeps its type.
  \ OVER OVER counts items, not cells, so it reaches past the whole double.
  \ 10 [first letter's worth] With this digit the letters begin.
  \ < [0 to 9?:f] {1:u<10?The digit {1:u} is one of 0 to 9|{1:u<36?The digit {1:u} needs a letter|The letters end at
  \  35, so the digit {1:u} gets some other character}}.
  IF [CHAR] 0
  \ IF {0?It will be counted from "0"|It will be counted from ten before "A"}.
  \ [CHAR] [code of:code] The codes of the digits count up from this one.
  ELSE [ CHAR A 10 - ] LITERAL
  \ ELSE = ELSE skips the other branch. || That one is for letters. It leaves a CHARACTER too, or the two could not be joined.
  \ LITERAL [ten before "A":c] It was worked out once, when # was compiled. Counting from here makes ten come out as "A".
  THEN ROT + HOLD ;
  \ ROT = ROT lifts the digit value, {3}, over the quotient and the character. || A sum takes the type of its lower item, so the CHARACTER has to be underneath.
  \ + [character:c] {>0:u<256?The number has become the character {>0:c}, with the type that HOLD wants|That is too big
  \  for a byte, so HOLD will keep only its low byte}.
  \ HOLD The quotient stays on the stack for the next #.

: #S ( NUMBER-DOUBLE -- 1ST )
\ Converts digits until the number is used up. It tests after converting, so zero still gets one digit.
\ role: study digits
\ gives: used up:ud
\ does: #S converted all of {0:ud}. The text is now {held}.
  BEGIN # DUP 0= UNTIL ;
  \ # Then comes the question of whether anything is left.
  \ DUP The test will use up a copy. The item is a double, so this DUP copies two cells.
  \ 0= [finished?:f] {>0?Nothing is left to convert|There are digits still to come}. This 0= looks at both cells.
  \ UNTIL {0?The zero stays on the stack, for #> to drop|{1:ud} still has digits to give}.

: SIGN ( FLAG -- )
\ Holds a minus sign if the flag is true. It takes a FLAG, not a number, so the caller must have tested the sign with 0<.
\ role: study sign
\ does: The flag is {0:f}, so SIGN held {0?a minus|nothing}: the text is {held}.
  IF [CHAR] - HOLD THEN ;
  \ IF {0?A minus is needed|A plus is never written}.
  \ [CHAR] [minus sign:c] To HOLD it is a character like any other.
  \ HOLD What is held last is printed first, which is why SIGN comes after the digits.

: . ( DOUBLE -- )
\ Prints a double as unsigned, and a space. It is the oldest version, so it gets every double that no other wants.
\ role: study double
\ does: . printed {printed}.
  <# #S #> TYPE SPACE ;
  \ <# Any double is just what a picture wants, so there is nothing to prepare.
  \ #S An unsigned number needs nothing but its digits.
  \ #> The picture is complete.
  \ TYPE Only now does anything reach the screen.
  \ SPACE The space keeps one number apart from the next.

: . ( SINGLE -- )
\ Prints a single as unsigned, and a space. It gets every single that no other version wants, addresses included.
\ role: study prints
\ does: . printed {printed}.
  S>D . ;
  \ S>D Pictures work on doubles. Pushing a 0 would not do: that makes two singles, not one DOUBLE.
  \ . That was not recursion, but the older version for a DOUBLE.

: . ( SIGNED-DOUBLE -- )
\ Prints a signed double and a space. Most signed pictures are built on this pattern.
\ role: study double signed
\ does: . printed {printed}.
  DUP 0< SWAP ABS
  \ DUP The test for the sign will use up a copy, both cells of it.
  \ 0< [negative?:f] The sign is kept as a FLAG, which is what SIGN wants.
  \ SWAP The flag will wait underneath until the digits are done.
  \ ABS # knows only unsigned numbers{>0<0?, and will read these bits as {>0:ud}|}.
  <# #S SWAP SIGN #> TYPE SPACE ;
  \ <# Every picture starts this way.
  \ #S The digits come first, since the sign goes in front of them.
  \ SWAP The flag comes up. The double is one item, so this takes SWAP where other Forths need ROT.
  \ SIGN Whatever is held last will be printed first.
  \ #> The picture is complete.
  \ TYPE Only now does anything reach the screen.
  \ SPACE The space keeps one number apart from the next.

: . ( SIGNED -- )
\ Prints a signed single and a space.
\ role: study signed prints
\ does: . printed {printed}.
  S>D . ;
  \ S>D The words are those of the version for a SINGLE, but for a SIGNED this S>D copies the sign and makes a SIGNED-DOUBLE.
  \ . That was not recursion, but the older version for a SIGNED-DOUBLE.

: . ( CHARACTER -- )
\ Prints a character, with no space after it.
\ role: study
\ does: . printed {printed}.
  EMIT ;
  \ EMIT The type says that {0:u} is a character's code, so no digits are made.

: . ( FLAG -- )
\ Prints TRUE or FALSE, and a space.
\ role: study
\ does: . printed {printed}.
  IF ." TRUE " ELSE ." FALSE " THEN ;
  \ IF The type says that this is a yes or a no, so no digits are made.
  \ ." The word was stored when this version was compiled.
  \ ." The space after it is part of the text.
  \ ELSE That part is for a false flag.
  \ ." The word was stored when this version was compiled.
  \ ." The space after it is part of the text.

: .R ( DOUBLE INTEGER -- )
\ Prints a double as unsigned, at the right of a field.
\ role: study double field arg=1
\ does: .R printed {printed}, for a field of {0:n}.
  CAST SIGNED SWAP <# #S #>
  \ CAST [field width] Callers may pass either kind of number, but the padding can come out negative.
  \ SWAP The width waits underneath: the padding cannot be known until the number has been converted.
  \ <# Every picture starts this way.
  \ #S An unsigned number needs nothing but its digits.
  \ #> Now the length is known, and nothing has been printed yet.
  ROT OVER - SPACES TYPE ;
  \ ROT It is time for the width.
  \ OVER TYPE will need the length too.
  \ - [{0<0?no padding|padding}] {1<0?{>0<0?A negative width asks for no padding|The subtraction wrapped, so a negative
  \  width has become a great deal of padding}|{1=0?A width of 0 asks for no padding|{>0<0?The number is wider than its
  \  field|{>0?This much of the field is left over|The number fills its field exactly}}}}.
  \ SPACES {0<1?There is no room to fill, so nothing goes before the number|Padding goes first, which pushes the number
  \  to the right}.
  \ TYPE The whole number is printed, whether it fits or not, and no space follows.

: .R ( SIGNED-DOUBLE INTEGER -- )
\ Prints a signed double at the right of a field.
\ role: study double signed field arg=1
\ does: .R printed {printed}, for a field of {0:n}.
  CAST SIGNED SWAP DUP 0< SWAP ABS
  \ CAST [field width] Callers may pass either kind of number, but the padding can come out negative.
  \ SWAP The width waits underneath: the padding cannot be known until the number has been converted.
  \ DUP The test for the sign will use up a copy, both cells of it.
  \ 0< [negative?:f] The sign is kept as a FLAG, which is what SIGN wants.
  \ SWAP The flag will wait until the digits are done.
  \ ABS # knows only unsigned numbers{>0<0?, and will read these bits as {>0:ud}|}.
  <# #S SWAP SIGN #>
  \ <# Every picture starts this way.
  \ #S The digits come first, since the sign goes in front of them.
  \ SWAP The flag comes up from under the double.
  \ SIGN Whatever is held last will be printed first.
  \ #> Now the length is known, with any minus sign counted.
  ROT OVER - SPACES TYPE ;
  \ ROT It is time for the width.
  \ OVER TYPE will need the length too.
  \ - [{0<0?no padding|padding}] {1<0?{>0<0?A negative width asks for no padding|The subtraction wrapped, so a negative
  \  width has become a great deal of padding}|{1=0?A width of 0 asks for no padding|{>0<0?The number is wider than its
  \  field|{>0?This much of the field is left over|The number fills its field exactly}}}}.
  \ SPACES {0<1?There is no room to fill, so nothing goes before the number|Padding goes first, which pushes the number
  \  to the right}.
  \ TYPE The whole number is printed, whether it fits or not, and no space follows.

: .R ( SINGLE INTEGER -- )
\ Prints a single as unsigned, at the right of a field. Characters and flags come here too, and are printed as numbers.
\ role: study prints field arg=1
\ does: .R printed {printed}, for a field of {0:n}.
  SWAP S>D SWAP .R ;
  \ SWAP [field width, number] The number has to be on top to be widened.
  \ S>D Pictures work on doubles, and a SINGLE gets a high cell of zero.
  \ SWAP The width goes back on top. This SWAP moves three cells.
  \ .R That was not recursion, but the older version for a DOUBLE.

: .R ( SIGNED INTEGER -- )
\ Prints a signed single at the right of a field.
\ role: study signed prints field arg=1
\ does: .R printed {printed}, for a field of {0:n}.
  SWAP S>D SWAP .R ;
  \ SWAP [field width, number] The number has to be on top to be widened.
  \ S>D For a SIGNED, this S>D copies the sign and makes a SIGNED-DOUBLE.
  \ SWAP The width goes back on top. This SWAP moves three cells.
  \ .R That was not recursion, but the older version for a SIGNED-DOUBLE.
