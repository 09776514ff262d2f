\ Words that the chapter does not use, but that textbooks' number programs do.

PRIMITIVES ?LEAVE MS SKIP SCAN COMP CAPS-COMP COMPARE UPC UPPER ," DUMP SP@ FLIP SOURCE
PRIMITIVES FORTH DEFINITIONS ONLY ALSO ALIGN EVEN PAUSE PARSE-WORD SEARCH DP

11390 FIXED #OUT
\ A variable: how many characters have been printed since the last CR. A program may store another count in it.
11392 FIXED #LINE
\ A variable: how many times CR has run. A program may store another count in it.
VARIABLE WARNING
\ A variable that switches F83's message about a name defined twice. It has no effect here.
WARNING ON
VARIABLE CSP
\ A variable: where the top of the stack was at the last !CSP.
VARIABLE SP0
\ A variable: what SP@ gives when the stack is empty.
SP@ SP0 !
VARIABLE LMARGIN
\ A variable: the column at which ?LINE starts a new line.
VARIABLE RMARGIN
\ A variable: the last column that ?LINE lets a line reach.
70 RMARGIN !

64 CONSTANT C/L
\ The number of characters in a line of a screen.
16 CONSTANT L/SCR
\ The number of lines in a screen.
7 CONSTANT BELL
\ The code that rings a terminal's bell.
8 CONSTANT BS
\ The code of a backspace.

: 3DUP ( x1 x2 x3 -- x1 x2 x3 x1 x2 x3 )
\ Copies the top three cells.
  2 PICK 2 PICK 2 PICK ;

: 4DUP ( d1 d2 -- d1 d2 d1 d2 )
\ Copies the top four cells, such as two doubles.
  2OVER 2OVER ;

: 8* ( n1 -- n2 )
\ Multiplies by eight.
\ role: arithmetic
\ does: {calc >0:n = {0:n} × 8}.
  8 * ;

: CSET ( char addr -- )
\ Turns on, in the byte at the address, the bits that are on in char.
  TUCK C@ OR SWAP C! ;

: CRESET ( char addr -- )
\ Turns off, in the byte at the address, the bits that are on in char.
  SWAP NOT OVER C@ AND SWAP C! ;

: CTOGGLE ( char addr -- )
\ Inverts, in the byte at the address, the bits that are on in char.
  TUCK C@ XOR SWAP C! ;

: LENGTH ( addr1 -- addr2 len )
\ Like COUNT, for a string whose count takes a whole cell.
\ gives: string address:a, length
  DUP @ SWAP 2+ SWAP ;

: ?UPPERCASE ( addr -- addr )
\ Puts a counted string in upper case if CAPS is on.
  DUP COUNT CAPS @ 0<> AND UPPER ;

: DEFINED ( "name" -- addr n )
\ Looks up the next token: its execution token and -1 (1 if immediate), or the counted string and 0.
\ gives: word or text:a, found?
  BL WORD ?UPPERCASE FIND ;

: ?ENOUGH ( n -- )
\ Stops the run unless the stack holds at least n more cells.
  DEPTH < 0= ABORT" Not enough Parameters" ;

: !CSP ( -- )
\ Remembers how deep the stack is, for ?CSP.
  SP@ CSP ! ;

: ?CSP ( -- )
\ Stops the run if the stack is not as deep as it was at !CSP.
  SP@ CSP @ - ABORT" Stack Changed" ;

: BEEP ( -- )
\ Prints the code that rings a terminal's bell.
  BELL EMIT ;

: BACKSPACES ( len -- )
\ Prints so many backspaces.
  0 MAX 0 ?DO BS EMIT LOOP ;

: ?LINE ( len -- )
\ Starts a new line, at LMARGIN, if so many more characters would pass RMARGIN.
  RMARGIN @ SWAP #OUT @ + <
  IF CR LMARGIN @ SPACES THEN ;

: ?CR ( -- )
\ Starts a new line, at LMARGIN, if this one has passed RMARGIN.
  0 ?LINE ;

: FORTH-83 ( -- )
\ Declares a standard program. Such a program is in upper case, so this turns CAPS off.
  CAPS OFF ;

: CONTROL ( "c" -- char )
\ The code of a control character, inside or outside a definition: CONTROL G leaves 7.
  BL PARSE-WORD DROP C@ 32 MOD
  STATE @ 0= IF EXIT THEN
  [COMPILE] LITERAL ; IMMEDIATE

: REPLACE ( from len1 to len2 -- )
\ Writes a string over the start of a buffer, as far as it fits.
  ROT MIN MOVE ;

: INSERT ( from len1 to len2 -- )
\ Puts a string at the start of a buffer. What was there moves up, and its end is lost.
  ROT OVER MIN >R
  OVER DUP R@ + ROT R@ - MOVE
  R> MOVE ;

: DELETE ( addr len count -- )
\ Takes count characters off the start of a buffer. The rest moves down, and blanks fill the end.
  OVER MIN >R R@ -
  OVER R@ + 2 PICK 2 PICK MOVE
  + R> BLANK ;
