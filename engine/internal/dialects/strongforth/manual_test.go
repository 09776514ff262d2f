package strongforth_test

import (
	"strings"
	"testing"
)

func TestManualExamples(t *testing.T) {
	expectOutput(t, []example{
		{"WORDS EMIT", "EMIT ( INTEGER -- )\n"},
		{"WORDS TYPE", "TYPE ( CFAR-ADDRESS -> CHARACTER UNSIGNED -- )\nTYPE ( CCONST -> CHARACTER UNSIGNED -- " +
			")\nTYPE ( CDATA -> CHARACTER UNSIGNED -- )\n"},
		{"5148 .S . CHAR % .S .", "UNSIGNED 5148 CHARACTER %"},
		{"PARSE-WORD StrongForth .S TYPE", "CDATA -> CHARACTER UNSIGNED StrongForth"},
		{"PARSE-WORD StrongForth . .S", "11 CDATA -> CHARACTER "},
		{"32 CONSTANT NO-BL NO-BL EMIT NO-BL . BL .", " 32  "},
		{"CR SPACE 2 SPACES -3 SPACES +1 SPACES 65535 SPACES", "\r\n    "},
		{"PARSE-WORD StrongForth TRANS-BOTTOM SWAP MOVE TRANS-BOTTOM 11 TYPE", "StrongForth"},
		{`: T " THIS-NAME" .S TRANSIENT .S TYPE ; T`,
			"CCONST -> CHARACTER UNSIGNED CDATA -> CHARACTER UNSIGNED THIS-NAME"},
		{`" far" SWAP CAST CFAR-ADDRESS -> CHARACTER SWAP OVER OVER TYPE TRANSIENT TYPE`, "farfar"},
		{"TRANS-TOP >TRANS .S", "CDATA -> CHARACTER DATA -> CDATA -> CHARACTER "},
		{"TRANS-TOP TRANS-BOTTOM - .S .", "INTEGER 34 "},
		{"716 30 + . CHAR E 3 - . -400000. +100000. - . 6 8 > .", "746 B-500000 FALSE "},
		{"BASE .S .", "DATA -> UNSIGNED 396 "},
		{"536 7138 M* 10 .R 536 7138 M* +10 .R", "   3825968   3825968"},
		{"5. <# 2 / #S #> TYPE", "2"},
		{"-2147483648. 2 BASE ! .", "-1" + strings.Repeat("0", 31) + " "},
		{": SIGN ( SIGNED -- ) 0< SIGN ; -5 DUP ABS S>D <# #S SWAP SIGN TRUE SIGN #> TYPE", "--5"},
		{`: . ( ADDRESS -- ) ." @" CAST UNSIGNED . ; BASE . 5 .`, "@396 5 "},
		{`." a" .( b) : T ." c" .( d) ; .( e) T`, "abecd"},
	})
}

// manualDefinitions are typed by a learner who follows the manual.
const manualDefinitions = `
32 CAST CHARACTER CONSTANT BL
: CR ( -- ) 13 EMIT 10 EMIT ;
: SPACE ( -- ) BL EMIT ;
: SPACES ( INTEGER -- ) CAST SIGNED +0 MAX +0 ?DO SPACE LOOP ;
: ." ( -- ) STATE @ IF POSTPONE " POSTPONE TYPE ELSE [CHAR] " PARSE TYPE THEN ; IMMEDIATE
: .( ( -- ) STATE @ IF [CHAR] ) PARSE POSTPONE SLITERAL POSTPONE TYPE ELSE [CHAR] ) PARSE TYPE THEN ; IMMEDIATE
: TRANSIENT ( CCONST -> CHARACTER UNSIGNED -- CDATA -> 2ND 3RD ) TUCK TRANS-BOTTOM SWAP MOVE TRANS-BOTTOM SWAP ;
: TRANSIENT ( CFAR-ADDRESS -> CHARACTER UNSIGNED -- CDATA -> 2ND 3RD ) TUCK TRANS-BOTTOM SWAP MOVE TRANS-BOTTOM SWAP ;
: HOLD ( CHARACTER -- ) >TRANS @ TRANS-BOTTOM > IF -1 >TRANS +! >TRANS @ ! ELSE DROP -17 THROW THEN ;
10 VARIABLE BASE
: DECIMAL ( -- ) 10 BASE ! ;
: HEX ( -- ) 16 BASE ! ;
: <# ( DOUBLE -- NUMBER-DOUBLE ) TRANS-TOP >TRANS ! CAST NUMBER-DOUBLE ;
: #> ( NUMBER-DOUBLE -- CDATA -> CHARACTER UNSIGNED ) DROP >TRANS @ TRANS-TOP OVER - CAST UNSIGNED ;
: # ( NUMBER-DOUBLE -- 1ST ) BASE @ /MOD OVER 10 < IF [CHAR] 0 ELSE [ CHAR A 10 - ] LITERAL THEN ROT + HOLD ;
: #S ( NUMBER-DOUBLE -- 1ST ) BEGIN # DUP 0= UNTIL ;
: SIGN ( FLAG -- ) IF [CHAR] - HOLD THEN ;
: . ( DOUBLE -- ) <# #S #> TYPE SPACE ;
: . ( SINGLE -- ) S>D . ;
: . ( SIGNED-DOUBLE -- ) DUP 0< SWAP ABS <# #S SWAP SIGN #> TYPE SPACE ;
: . ( SIGNED -- ) S>D . ;
: . ( CHARACTER -- ) EMIT ;
: . ( FLAG -- ) IF ." TRUE " ELSE ." FALSE " THEN ;
: .R ( DOUBLE INTEGER -- ) CAST SIGNED SWAP <# #S #> ROT OVER - SPACES TYPE ;
: .R ( SIGNED-DOUBLE INTEGER -- ) CAST SIGNED SWAP DUP 0< SWAP ABS <# #S SWAP SIGN #> ROT OVER - SPACES TYPE ;
: .R ( SINGLE INTEGER -- ) SWAP S>D SWAP .R ;
: .R ( SIGNED INTEGER -- ) SWAP S>D SWAP .R ;
`

func TestManualDefinitionsWorkWhenTyped(t *testing.T) {
	const (
		use  = `65535 . -1 . -70000. . CHAR x . 1 1 = . -7 4 .R 7. 3 .R " s" TRANSIENT TYPE .( t) 255 HEX . CR`
		want = "65535 -1 -70000 xTRUE   -7  7stFF \r\n"
	)
	expectOutput(t, []example{{use, want}, {manualDefinitions + use, want}})
}

func TestWhatTheManualSaysIsRefused(t *testing.T) {
	expectErrors(t, []example{
		{": T ( SIGNED -- SIGNED ) 0 MAX ;", "finds SIGNED UNSIGNED"},
		{": T ( CHARACTER -- ) TRUE IF HOLD ELSE -17 THROW THEN ;",
			"one branch leaves nothing and the other leaves CHARACTER"},
		{": T ( -- UNSIGNED ) TRANS-TOP TRANS-BOTTOM - ;", "T leaves INTEGER, but its stack diagram promises UNSIGNED"},
		{"5 0 <#", "<# wants DOUBLE, but finds UNSIGNED"},
		{"5. #>", "#> wants NUMBER-DOUBLE, but finds UNSIGNED-DOUBLE"},
		{"5. <# #S -1 SIGN", "SIGN wants FLAG, but finds SIGNED"},
		{": T ( DOUBLE -- ) <# #S ;", "T leaves NUMBER-DOUBLE"},
		{": T 0. <# 35 0 DO # LOOP DROP ; T", "exception -17: the transient area overflowed"},
	})
}
