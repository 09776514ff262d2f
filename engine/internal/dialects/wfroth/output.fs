\ Number to text. The picture words use A freely, since #> ends by setting it.
\ The words that do a whole conversion put A back as they found it.

: HOLD ( char -- )
\ Puts a character in front of the text held so far. Pictures grow from right to left, because that is the order in which division finds digits.
\ role: study hold
\ does: HOLD put {0:c} in front: the text is now {held}.{wrap 0:byte = {0}}
  ?ROOM HLD -1 +! @ >A C! ;
  \ ?ROOM The buffer has a fixed size, so our HOLD checks it before every character.
  \ HLD It holds the address of the first character of the text so far.
  \ -1 [one byte down] The text grows towards lower addresses.
  \ +! That is the free byte just in front of the text.
  \ @ [place for it:a] = HLD holds {>0:u}, which is {>0:a}. || A still points at HLD, so the variable need not be named again.
  \ >A C! takes its address from A, not from the stack.
  \ C! <held> The text now reads {held}.

: <# ( n -- n )
\ Starts a picture, and notes whether the number is negative. The number must already be on the stack, and it is one cell, not a double.
\ role: study begin
\ does: <# read the cell as signed, noted that {0:n} is {$NEGATIVE?|not }negative, and emptied the held text.
  NEGATIVE DUP 0< !
  \ NEGATIVE By the time SIGN runs, the number has usually been divided down to 0. This variable of ours remembers for
  \  it.
  \ DUP The number itself must stay for #.
  \ 0< [negative?:f] Only the top bit matters.
  \ ! So the caller keeps no copy of the sign, as it would have to in F83.
  PAD >A 0 C! HLD PAD ! ;
  \ PAD The picture will be built in the bytes just below this address.
  \ >A The end of the text is written first.
  \ 0 [end of the string] A wfroth string has no length: a zero byte ends it.
  \ C! Whatever is held in front of this zero is a finished string.
  \ HLD The held text always runs from HLD up to PAD.
  \ PAD It has no characters yet.
  \ ! With both at the same place, the text is empty. Old characters just get written over.

: #> ( n -- )
\ Ends a picture: drops what is left of the number, and points the A register at the text. It leaves nothing on the stack, so A> comes before TYPE.
\ role: study end
\ does: #> points A at {$A:z}, and leaves nothing on the stack.
  DROP HLD @ >A ;
  \ DROP {0:u?It is not zero, and #> makes no digits, so what was left is lost|It is zero, so nothing is lost}.
  \ HLD The last character held is the first of the text.
  \ @ [address of the text:a] = HLD holds {>0:u}, which is {>0:a}. || The text starts here. No length is needed, because <# put a zero after it.
  \ >A The result stays in A only until the next variable is named.

: SIGN ( n -- n )
\ Holds a minus sign if the number given to <# was negative. It does not look at the stack.
\ role: study sign arg=-1
\ does: The picture began with a number that was {$NEGATIVE?negative, so SIGN held a minus|not negative, so SIGN held nothing}: the text is {held}.
  NEGATIVE @ IF ASCII - HOLD THEN ;
  \ NEGATIVE Once the number is used up, it no longer shows its sign.
  \ @ [negative?:f] This is what <# noted at the start.
  \ IF {0?A minus is needed|SIGN never holds a plus}.
  \ ASCII [minus sign:c] To HOLD it is a character like any other.
  \ HOLD What is held last is printed first, which is why SIGN comes after the digits.

: >CHARACTER ( u -- char )
\ Our helper that gives the character for a digit: 0 to 9, and then capital letters.
\ role: study
\ gives: character:c
\ does: The digit {0} is written {>0:c}.
  DUP 9 > IF 7 + THEN ASCII 0 + ;
  \ DUP The comparison will use up a copy.
  \ 9 [last plain digit] After this digit come the letters.
  \ > [past 9?:f] {1:u<10?The digit {1:u} is one of 0 to 9|{1:u<36?The digit {1:u} needs a letter|The letters end at
  \  35, so the digit {1:u} gets some other character}}.
  \ IF {0?The letters do not follow "9" directly, so a correction comes first|No correction is made}.
  \ 7 [gap] Seven signs lie between "9" and "A" in ASCII.
  \ + [digit + gap] Jumping over them makes ten come out as "A".
  \ ASCII [code of:code] The codes of the digits count up from this one.
  \ + [character:c] {>0:u<256?The number has become the character {>0:c}|That is too big for a character, so HOLD will
  \  keep only its low byte}.

: # ( n1 -- n2 )
\ Takes the lowest digit off a signed number and holds it. A negative number needs no ABS first: it stays negative until it reaches zero.
\ role: study digit signed
\ gives: left to convert
\ does: # took one digit off {0:n}, leaving {>0:n}. The text is now {held}.
  BASE @ /MOD SWAP ABS
  \ BASE Dividing by the base splits off the last digit.
  \ @ [base] It is fetched afresh for every digit, so a picture may change it on the way.
  \ /MOD {1<0?The division rounds toward zero, so a negative number gives the same digits as its magnitude|{0=1?In base
  \  1 the remainder is always 0, and the number never gets smaller|The remainder is the last digit, and the quotient
  \  is all the digits before it}}.
  \ SWAP The remainder is the next digit, and digits come out right to left.
  \ ABS [digit value] {0<0?A negative number leaves a negative remainder, but a digit has no sign|This matters only
  \  when the remainder is negative}.
  >CHARACTER HOLD ;
  \ >CHARACTER Only characters can be held.
  \ HOLD The quotient stays on the stack for the next #.

: U# ( u1 -- u2 )
\ Takes the lowest digit off an unsigned number and holds it. It differs from # only when the top bit is set.
\ role: study digit
\ gives: left to convert:u
\ does: U# took one digit off {0:u}, leaving {>0:u}. The text is now {held}.
  BASE @ U/MOD SWAP
  \ BASE [left to convert:u] Dividing by the base splits off the last digit.
  \ @ [base] It is fetched afresh for every digit, so a picture may change it on the way.
  \ U/MOD {1<0?The top bit counts as 2147483648 here. # would take it for a sign, and see {1:n}|{0=1?In base 1 the
  \  remainder is always 0, and the number never gets smaller|The remainder is the last digit, and the quotient is all
  \  the digits before it}}.
  \ SWAP [digit value] The remainder is the next digit, and digits come out right to left.
  >CHARACTER HOLD ;
  \ >CHARACTER Only characters can be held.
  \ HOLD The quotient stays on the stack for the next U#.

: #S ( n -- 0 )
\ Converts the digits of a signed number until it is used up. It tests after converting, so zero still gets one digit.
\ role: study digits signed
\ gives: used up
\ does: #S converted all of {0:n}. The text is now {held}.
  BEGIN # DUP 0= UNTIL ;
  \ # Then comes the question of whether anything is left.
  \ DUP The test will use up a copy.
  \ 0= [finished?:f] {>0?Nothing is left to convert|There are digits still to come}.
  \ UNTIL {0?The zero stays on the stack, for #> to drop|{1:n} still has digits to give}.

: U#S ( u -- 0 )
\ Converts the digits of an unsigned number until it is used up. It tests after converting, so zero still gets one digit.
\ role: study digits
\ gives: used up:u
\ does: U#S converted all of {0:u}. The text is now {held}.
  BEGIN U# DUP 0= UNTIL ;
  \ U# Then comes the question of whether anything is left.
  \ DUP The test will use up a copy.
  \ 0= [finished?:f] {>0?Nothing is left to convert|There are digits still to come}.
  \ UNTIL {0?The zero stays on the stack, for #> to drop|{1:u} still has digits to give}.

: <#S> ( n -- sz )
\ Turns a signed number into a string, without printing it. Unlike #>, it leaves the address on the stack.
\ role: study signed prints
\ gives: address of the text:a
\ does: <#S> turned {0:n} into {>0:z}.
  A> >R <# #S SIGN #> A> R> >A ;
  \ A> [caller's A:a] A picture moves A about, and the caller may still need it.
  \ >R So it is saved, to be put back at the end.
  \ <# There is no ABS and no copy of the sign: # and SIGN see to both.
  \ #S The digits come first, since the sign goes in front of them.
  \ SIGN Whatever is held last will be printed first.
  \ #> The picture is complete.
  \ A> [address of the text:a] The string is still in the shared buffer, so the next picture will overwrite it.
  \ R> This is what A held before.
  \ >A The caller will never know that A was borrowed.

: . ( n -- )
\ Prints a signed number, with no space before or after it.
\ role: study signed prints
\ does: . printed {printed}.
  <#S> TYPE ;
  \ <#S> Converting and printing are separate jobs.
  \ TYPE No space follows, so two numbers in a row run together.

: U. ( u -- )
\ Prints an unsigned number, with no space before or after it.
\ role: study prints
\ does: U. printed {printed}.
  A> >R <# U#S #> A> TYPE R> >A ;
  \ A> [caller's A:a] A picture moves A about, and the caller may still need it.
  \ >R So it is saved, to be put back at the end.
  \ <# [number:u] It always notes a sign, but this picture has no SIGN to ask for it.
  \ U#S An unsigned number needs nothing but its digits.
  \ #> The picture is complete.
  \ A> [address of the text:a] TYPE wants the address on the stack.
  \ TYPE No space follows, so two numbers in a row run together.
  \ R> This is what A held before.
  \ >A The caller will never know that A was borrowed.

: H. ( u -- )
\ Prints an unsigned number in hex, whatever BASE is, with no space before or after it.
\ role: study
\ does: H. printed {printed}.
  A> >R BASE @ >R HEX U.
  \ A> [caller's A:a] Naming BASE will move A, and the caller may still need it.
  \ >R So it is saved, to be put back at the end.
  \ BASE U. obeys BASE, so BASE has to change for a moment.
  \ @ [caller's base] The old value is saved too.
  \ >R It waits above the saved A.
  \ HEX This lasts for one number only.
  \ U. It is unsigned, so a negative number shows its 32 bits.
  BASE R> ! R> >A ;
  \ BASE The base goes back first, while A is still free.
  \ R> This is the base from before.
  \ ! The next number will be in base {$BASE} again.
  \ R> This is what A held before.
  \ >A The caller will never know that either was borrowed.

: .R ( n width -- )
\ Prints a signed number at the right of a field.
\ role: study signed prints field arg=1
\ does: .R printed {printed}, for a field of {0:n}.
  >R <#S> R> OVER SZ-LENGTH -
  \ >R The padding cannot be known until the number has been converted.
  \ <#S> Nothing has been printed yet.
  \ R> [field width] It is time for the width.
  \ OVER TYPE will need the address too.
  \ SZ-LENGTH A zero-terminated string does not carry its length, so it has to be counted.
  \ - [{0<0?no padding|padding}] {1<0?{>0<0?A negative width asks for no padding|The subtraction wrapped, so a negative
  \  width has become a great deal of padding}|{1=0?A width of 0 asks for no padding|{>0<0?The number is wider than its
  \  field|{>0?This much of the field is left over|The number fills its field exactly}}}}.
  SPACES TYPE ;
  \ SPACES {0<1?There is no room to fill, so nothing goes before the number|Padding goes first, which pushes the number
  \  to the right}.
  \ TYPE The whole number is printed, whether it fits or not.

: .L ( n width -- )
\ Prints a signed number at the left of a field.
\ role: study signed prints field arg=1
\ does: .L printed {printed}, for a field of {0:n}.
  >R <#S> DUP TYPE
  \ >R The padding cannot be known until the number has been converted.
  \ <#S> Nothing has been printed yet.
  \ DUP The address will be needed again, to measure the text.
  \ TYPE The number goes first, which keeps it at the left.
  R> SWAP SZ-LENGTH - SPACES ;
  \ R> [field width] It is time for the width.
  \ SWAP The text is still in the buffer.
  \ SZ-LENGTH A zero-terminated string does not carry its length, so it has to be counted.
  \ - [{0<0?no padding|padding}] {1<0?{>0<0?A negative width asks for no padding|The subtraction wrapped, so a negative
  \  width has become a great deal of padding}|{1=0?A width of 0 asks for no padding|{>0<0?The number is wider than its
  \  field|{>0?This much of the field is left over|The number fills its field exactly}}}}.
  \ SPACES {0<1?There is no room to fill, so nothing goes after the number|Padding goes last, so that whatever comes
  \  next lines up}.

: ? ( -- )
\ Prints the signed cell that the A register points at.
\ role: study transparent
\ does: ? printed {printed}.
  @ . ;
  \ @ A variable only points A at itself; this gets its value.
  \ . It is printed in the current base, like any other number.

: .S ( -- )
\ Prints the whole stack, bottom first, and leaves it as it was. It uses the hold area, so it spoils a picture in progress.
\ does: .S printed {printed}.
  DEPTH 0 ?DO
    DEPTH I - 1- PICK . SPACE
  LOOP ;
