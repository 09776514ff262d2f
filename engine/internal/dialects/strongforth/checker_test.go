package strongforth_test

import (
	"strings"
	"testing"
)

func TestStackWordsMoveWholeItems(t *testing.T) {
	words := map[string][]int{
		"DUP": {0, 1, 2, 2}, "DROP": {0, 1}, "SWAP": {0, 2, 1}, "OVER": {0, 1, 2, 1},
		"NIP": {0, 2}, "TUCK": {0, 2, 1, 2}, "ROT": {1, 2, 0}, "-ROT": {2, 0, 1},
	}
	for word, order := range words {
		for doubles := range 8 {
			items := []string{"1", "-2", "3"}
			for i := range items {
				if doubles>>i&1 == 1 {
					items[i] += "00000."
				}
			}
			want := ""
			for _, from := range order {
				want = strings.TrimSuffix(items[from], ".") + " " + want
			}
			text := strings.Join(items, " ") + " " + word + strings.Repeat(" .", len(order)) + " .S"
			expectOutput(t, []example{{text, want}})
		}
	}
}

func TestTypesDecideArithmetic(t *testing.T) {
	expectOutput(t, []example{
		{"+3 5 - .", "-2 "},
		{"65535 2 / . -7 +2 /MOD . . -7 2/ .", "32767 -3 -1 -4 "},
		{"40000 1 > . 40000 CAST SIGNED +1 > .", "TRUE FALSE "},
		{"100000. -1 + . 100000. 65535 + . 100000. 1. - .", "99999 165535 99999 "},
		{"-100000. +3 * . 4000000000. 7 /MOD . .", "-300000 571428571 3 "},
		{"-300 +300 M* . 65535 DUP M* . 1000 1000 500 */ .", "-90000 4294836225 2000 "},
		{"65535 S>D . -1 S>D . 70000. D>S .", "65535 -1 4464 "},
		{"-1. +1. MAX . 4000000000. 1. MAX . 65536. 0= . 40000 0< .", "1 4000000000 FALSE FALSE "},
		{"-1 CAST UNSIGNED . -1 CAST SIGNED-DOUBLE . 65 CAST CHARACTER . 0 CAST FLAG .", "65535 -1 AFALSE "},
		{"BASE 1+ . BASE 2 + BASE - . TRANS-BOTTOM 1+ .", "398 2 401 "},
		{"12 10 AND . 1 4 LSHIFT . TRUE INVERT .", "8 16 FALSE "},
	})
}

func TestDefinitions(t *testing.T) {
	expectOutput(t, []example{
		{": SQ ( INTEGER -- 1ST ) DUP CAST UNSIGNED * ; -3 SQ .S .", "SIGNED 9 "},
		{": F ( UNSIGNED -- 1ST ) DUP 1 > IF DUP 1- RECURSE * THEN ; 5 F .", "120 "},
		{": T ( SIGNED -- ) BEGIN DUP 0> WHILE DUP . 1- REPEAT DROP ; +2 T", "2 1 "},
		{": T 2 0 DO 9. >R +1 -1 DO J . I . LOOP R@ . R> DROP LOOP ; T", "0 -1 0 0 9 1 -1 1 0 9 "},
		{": T [CHAR] z [CHAR] a DO I . I [CHAR] e = IF LEAVE THEN 2 +LOOP ; T", "ace"},
		{": T ( -- FLAG ) 9 0 DO I 3 = IF UNLOOP TRUE EXIT THEN LOOP FALSE ; T .", "TRUE "},
		{`: T ( UNSIGNED -- ) CASE 1 OF ." one " ENDOF DUP . ENDCASE ; 1 T 7 T`, "one 7 "},
		{`PARSE-WORD abc : T ( CDATA -> CHARACTER UNSIGNED -- ) OVER SWAP + SWAP DO I @ . LOOP ; T`, "abc"},
		{"-5. VARIABLE V V .S @ . 70000. V +! V @ . -9. V ! V @ .", "DATA -> SIGNED-DOUBLE -5 69995 -9 "},
		{"-70000. CONSTANT K : T [ K ] LITERAL . K . ; T", "-70000 -70000 "},
		{": SHOW POSTPONE . ; IMMEDIATE : T -1 SHOW TRUE SHOW ; T", "-1 TRUE "},
		{": UNLESS POSTPONE 0= POSTPONE IF ; IMMEDIATE : T FALSE UNLESS 1 . THEN ; T", "1 "},
		{": LOW -1 POSTPONE LITERAL ; IMMEDIATE : T LOW . ; T", "-1 "},
		{": T ( DOUBLE CDATA -> CHARACTER UNSIGNED -- 4 TH ) NIP NIP ; 1. PARSE-WORD ab T .", "2 "},
		{": . ( SINGLE -- ) S>D . ; -1 . CHAR A .", "65535 65 "},
		{": twice ( signed -- 1st ) ( a comment ) dup + ; -4 twice .", "-8 "},
	})
}

func TestTypeErrorsNameTheTypes(t *testing.T) {
	expectErrors(t, []example{
		{"5. <# 46 HOLD", "HOLD wants CHARACTER, but finds UNSIGNED"},
		{"-7 2 /", "SIGNED only if written with + or -"},
		{"CHAR A 65 =", "finds CHARACTER UNSIGNED"},
		{"+5 BASE !", "finds SIGNED DATA -> UNSIGNED"},
		{"5 +", "finds only UNSIGNED"},
		{"DUP", "DUP wants SINGLE or DOUBLE, but the stack is empty"},
		{"5 : T . ;", "sees only the inputs in its stack diagram"},
		{": T 5 ;", "T leaves UNSIGNED, but its stack diagram promises nothing"},
		{": T ( -- SIGNED ) 5 EXIT ;", "promises SIGNED"},
		{": T ( FLAG -- SIGNED ) IF -1 ELSE 1 THEN ;", "one branch leaves SIGNED and the other leaves UNSIGNED"},
		{": T 5. IF THEN ;", "IF wants SINGLE, but finds UNSIGNED-DOUBLE"},
		{": T BEGIN 5 AGAIN ;", "starts with nothing, but this way through it leaves UNSIGNED"},
		{": T 3 0 DO I LOOP ;", "leaves UNSIGNED"},
		{": T 3 0 DO -1 LEAVE LOOP ;", "leaves SIGNED"},
		{": T +3 0 DO LOOP ;", "finds SIGNED UNSIGNED"},
		{": T TRUE IF 5 >R THEN ;", "on the return stack: one branch"},
	})
}

func TestFaultyInputGetsAClearError(t *testing.T) {
	expectErrors(t, []example{
		{": T ( n -- ) ;", "N is not a data type"},
		{": T ( a remark ) ;", "no -- between"},
		{": T ( SINGLE -- 2ND ) ;", "2ND refers to an earlier input"},
		{": T ( DATA -> -- ) ;", "-> needs a data type"},
		{": T ( DATA 1ST -> FLAG -- ) ;", "-> cannot follow it"},
		{"5 CAST", "needs a name"},
		{"5 CAST NUMBER", "NUMBER is not a data type"},
		{"CAST SIGNED", "the stack is empty"},
		{": T 5 >R ;", "with UNSIGNED on the return stack"},
		{": T R> ;", "needs an earlier >R"},
		{": T 5 >R 1 0 DO R> LOOP ;", "DO loop's cells"},
		{": T 1 0 DO J LOOP ;", "J has no DO loop"},
		{": T EXIT 5 ;", "nothing can reach this place after EXIT"},
		{": T TRUE IF ;", "has no THEN"},
		{": T 5 VARIABLE ;", "only outside a definition"},
		{": T POSTPONE DUP ; T", "only while another is being compiled"},
		{"TRUE STATE ! 5", "no definition to compile into"},
		{"PARSE-WORD 5 INTERPRET-NUMBER", "only the interpreter"},
		{"5. 0 /", "division by zero"},
		{"5 1 BASE ! .", "BASE is 1"},
		{"-4 THROW", "exception -4"},
		{": T " + strings.Repeat("BL ", 300), "256 items"},
		{"0 VARIABLE V" + strings.Repeat(" V VARIABLE V", 20), "may have 16 parts"},
		{"5 D.", "write . instead"},
		{"HLD", "write >TRANS"},
	})
}
