package figforth_test

import (
	"testing"

	"github.com/forthnum/forthnum/engine/internal/testing/dialecttest"
)

func TestVariablesAndConstants(t *testing.T) {
	figforth.ExpectOutput(t, []dialecttest.Example{
		{"0 VARIABLE MYVALUE 10 VARIABLE NEWVALUE MYVALUE ? NEWVALUE ?", "0 10 "},
		{"258 VARIABLE V V C@ . V 1+ C@ .", "2 1 "},
		{"70000. 2VARIABLE DOUBLE DOUBLE @ . DOUBLE 2+ @ . DOUBLE 2@ D.", "1 4464 70000 "},
		{"4VARIABLE BIG 1 2 3 4 BIG 4! BIG @ . BIG 2@ D. BIG 4+ 2@ D. BIG 4@ . . . .", "2 131073 262147 4 3 2 1 "},
		{"15 CONSTANT MYSIZE 5. 2CONSTANT MYWORD MYSIZE . MYWORD D.", "15 5 "},
		{"5 +CONSTANT 5+ 10 +CONSTANT DECA 0 5+ . 6 DECA . : T 5+ DECA ; 1 T .", "5 16 16 "},
		{"HERE 60 255 FILL 25 ARRAY S HERE S - . S C@ . S 24 + C@ .", "25 0 0 "},
		{"0 VARIABLE V 0 C, HERE V - . 0. 2VARIABLE W 0 , HERE W - .", "3 6 "},
		{"0 VARIABLE S 23 ALLOT HERE S - . 0 VARIABLE SMALL -1 ALLOT HERE SMALL - .", "25 1 "},
		{": TENS <BUILDS , DOES> @ 10 * ; 4 TENS FORTY FORTY .", "40 "},
	})
}

func TestStorageOperators(t *testing.T) {
	figforth.ExpectOutput(t, []dialecttest.Example{
		{"0 VARIABLE V 321 V C! V ?", "65 "},
		{"10 VARIABLE V 3 V -! V ? 5 V +! V ?", "7 12 "},
		{"65535. 2VARIABLE W 1. W 2+! W 2@ D. 70000. W 2-! W 2@ D.", "65536 -4464 "},
		{"4VARIABLE B 100000. 100000. DU* B 4+! 1 S->Q B 4-! B 4@ Q.", "9999999999 "},
		{"1 VARIABLE V1 2 VARIABLE V2 V1 -> V2 V2 ? : T V2 -> V1 ; 9 V2 ! T V1 ?", "1 9 "},
		{"70000. 2VARIABLE V1 0. 2VARIABLE V2 : T V1 TO V2 ; T V2 2@ D. 5. V2 2! V2 TO V1 V1 2@ D.", "70000 5 "},
		{"1 VARIABLE V1 2 VARIABLE V2 V2 V1 @! V1 ? V2 ?", "1 1 "},
		{"70000. 2VARIABLE V1 0. 2VARIABLE V2 V2 V1 2@! V2 2@ D.", "70000 "},
		{"6 VARIABLE V V 1 TOGGLE V ? V 257 TOGGLE V ?", "7 6 "},
	})
}

func TestArithmetic(t *testing.T) {
	figforth.ExpectOutput(t, []dialecttest.Example{
		{"-7 2 / . -7 2 MOD . 7 -2 /MOD . .", "-3 -1 -3 1 "},
		{"0 1+ 2+ 3+ 4+ . 0 1- 2- 3- 4- .", "10 -10 "},
		{"65535 2 U/ . 65535 65535 U* <# #S #> TYPE", "32767 4294836225"},
		{"100 1960 1386 */ . 1000 355 113 */MOD . .", "141 3141 67 "},
		{"-1000000. 3 M/ D. -1000000. 3 M/MOD D. .", "-333333 -333333 -1 "},
		{"70000. 1. D- 2. D+ D. 1 S->Q -70000. D->Q Q- 2 S->Q Q+ Q.", "70001 70003 "},
		{"5 -1 +- . -5 -1 +- . 5 0 +- . 5. -1 D+- D. 5 S->Q -1 Q+- Q.", "-5 5 5 -5 -5 "},
		{"5 MINUS . 5. DMINUS D. -5 ABS . -5. DABS D. -5 S->Q QABS Q.", "-5 -5 5 5 5 "},
		{"-1 2 MIN . -1 2 MAX . -1. 2. DMIN D. -1. 2. DMAX D.", "-1 2 -1 2 "},
		{"-99 SQR . 1000000. 2SQR . 100000. 100000. DU* 4SQR D.", "9 1000 100000 "},
		{"3000000001. 2DUP DU* 4SQR <# #S #> TYPE", "3000000001"},
		{"3000000001. 2DUP DU* 1 S->Q Q- 4SQR <# #S #> TYPE", "3000000000"},
	})
}

func TestDivisionOverflowLeavesZeroAndSetsOV(t *testing.T) {
	figforth.ExpectOutput(t, []dialecttest.Example{
		{"OV .", "0 "},
		{"5 0 MOD . OV . 5 0 /MOD . . OV . 5 0 U/ . OV .", "0 1 0 0 1 0 1 "},
		{"-32768 -1 / . OV . -32768 1 / . OV .", "0 1 -32768 0 "},
		{"1000 1000 2 */ . OV . 1000 1000 2 */MOD . . OV .", "0 1 0 0 1 "},
		{"5. 0 M/ D. OV . -2147483648. -1 M/MOD D. . OV .", "0 1 0 0 1 "},
		{"100000. 100000. DU* 2. DU/ D. D. OV . 1 S->Q 0. DU/ D. D. OV .", "0 0 1 0 0 1 "},
	})
}

func TestOVGaugeStepsBack(t *testing.T) {
	c := dialecttest.AtEnd(figforth.Line(t, "5 0 /"))
	after := dialecttest.Gauge(c, "OV")
	c.Back()
	if after != "1" || dialecttest.Gauge(c, "OV") != "0" {
		t.Errorf("OV is %q before the division and %q after", dialecttest.Gauge(c, "OV"), after)
	}
}

func TestShiftsLeaveTheBitThatFellOut(t *testing.T) {
	figforth.ExpectOutput(t, []dialecttest.Example{
		{"5 2* . . -1 2* . . 5 2/ . . -2 2/ . .", "0 10 1 -2 1 2 0 32767 "},
		{"40000. D2* . D. -1. D2* . D. -1. D2/ . D.", "0 80000 1 -2 1 2147483647 "},
		{"&1234 SPLIT HEX . .", "12 34 "},
	})
}

func TestComparisonsLeaveOneForTrue(t *testing.T) {
	figforth.ExpectOutput(t, []dialecttest.Example{
		{"0 0= . -1 0< . -1 1 < . 1 -1 > . 1 2 <> . 1 1 <> .", "1 1 1 1 1 0 "},
		{"2 2 => . 1 2 >= . 2 2 =< . 3 2 <= .", "1 0 1 0 "},
		{"1. 1. D= . -1. 1. D< . 1. -1. D> . 0. D0= .", "1 1 1 1 "},
		{"1 -1 U< . 1 -1 U> .", "1 0 "},
		{"1 1 5 WITHIN . 5 1 5 WITHIN . -1 -3 3 WITHIN . 9 5 1 WITHIN .", "1 0 1 0 "},
		{"12 10 AND . 12 10 OR . 12 10 XOR .", "8 14 6 "},
	})
}

func TestMisuseIsRefused(t *testing.T) {
	figforth.ExpectErrors(t, []dialecttest.Example{
		{"VARIABLE V", "stack underflow"},
		{"-1 ARRAY HUGE", "the dictionary is full"},
		{"0 VARIABLE V V -> DUP", "DUP is not a variable"},
		{"0 VARIABLE V V TO", "needs a name"},
		{"0 VARIABLE V -> V", "stack underflow"},
		{"-2 4@", "outside memory"},
		{"5. Q.", "stack underflow"},
		{"5 NEGATE", "write MINUS"},
	})
}
