package gforth_test

import (
	"testing"

	"github.com/forthnum/forthnum/engine/internal/testing/dialecttest"
)

// The outputs were printed by Gforth 0.7.3 on x86-64.
func TestFloatFieldsAndExtrasMatchTheOriginal(t *testing.T) {
	dialect.ExpectOutput(t, []dialecttest.Example{
		{"2.71828e 7 2 0 F.RDP", "   2.72"},
		{"2.71828e 7 3 0 F>STR-RDP TYPE", "  2.718"},
		{"12345.678e PAD 7 3 1 F>BUF-RDP PAD 7 TYPE", "1.235E4"},
		{"6e-4 7 3 0 F.RDP 6e-4 7 3 1 F.RDP", "  0.0016.00E-4"},
		{"9.9997e1 7 2 1 F.RDP", " 100.00"},
		{"-0.96e 4 2 0 F.RDP 0.96e 3 3 0 F.RDP 1e100 4 2 0 F.RDP", "-.961E0****"},
		{"-1e 0e F/ 7 3 1 F.RDP", "-inf   "},
		{"-7e 2e FMOD F. 7e 0.1e FMOD F. 7e 0e FMOD F.", "-1. 0. 7. "},
		{"3e F2* F. 3e F2/ F. 3e F**2 F. 1e F0<> . 0e F0>= . 1e F0<= .", "6. 1.5 9. -1 -1 0 "},
		{"0.5e FSINH F. 0.5e FCOSH F. 0.5e FTANH F.", "0.521095305493747 1.12762596520638 0.46211715726001 "},
		{"2e FASINH F. 2e FACOSH F. 0.5e FATANH F.", "1.44363547517881 1.31695789692482 0.549306144334055 "},
		{"1e-9 FEXPM1 F. 1e-9 FLNP1 F.", "0.0000000010000000005 0.0000000009999999995 "},
		{"1e 1.01e 0.1e F~REL . 1e 1.5e 0.2e F~REL .", "-1 0 "},
		{"0e FACOSH F. 2e FATANH F. -2e FLNP1 F.", "-na-na-na"},
		{"HOLDBUF-END HOLDBUF - .", "170 "},
	})
}

func TestReadingANumberIsToldInParts(t *testing.T) {
	dialect.ExpectSaid(t, []dialecttest.Example{
		{"-12.5e-3", `The run of decimal digits is "12", and after it comes ".5e-3".`},
		{"-12.5e-3", `The digits "12" and "5" are joined by a point, and the exponent is -3.`},
		{"18446744073709551620.", "1 (carry)"},
	})
}
