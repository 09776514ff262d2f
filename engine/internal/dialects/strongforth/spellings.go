package strongforth

import "strings"

// spellings is advice for those who type another system's words.
func spellings() map[string]string {
	const noKeyboard = "a run has no keyboard, so use PARSE-WORD or CHAR"
	advice := map[string]string{
		"PAD":        "pictures end at TRANS-TOP, and TRANS-BOTTOM is the start of 34 bytes of scratch space",
		"HLD":        "write >TRANS",
		"DPL":        "a point may only end a number, so there are no places to count",
		"ASCII":      "write CHAR, or [CHAR] inside a definition",
		`S"`:         `write ", as in " text"`,
		`C"`:         `there are no counted strings, so write ", as in " text"`,
		"COUNT":      "there are no counted strings",
		"WORD":       "write PARSE-WORD",
		"PARSE-NAME": "write PARSE-WORD",
		"CONVERT":    "use >NUMBER",
		"DIGIT":      "use DIGIT?",
		"NUMBER":     "use READ-TOKEN or >NUMBER",
		"NUMBER?":    "use READ-TOKEN or >NUMBER",
		"2DUP":       "DUP copies a whole double, and OVER OVER copies two items",
		"2DROP":      "DROP discards a whole double",
		"2SWAP":      "SWAP moves whole doubles",
		"2OVER":      "OVER copies a whole double",
		"?DUP":       "a word must always leave the same types, so write DUP IF ... ELSE DROP THEN",
		"PICK":       "the type it left would depend on a value, so use OVER, ROT or >R",
		"ROLL":       "use ROT or >R",
		"DEPTH":      "the stack is known before anything runs, and .S shows it",
		"?":          "write @ .",
		"S->D":       "write S>D",
		"NOT":        "write 0= or INVERT",
		"ENDIF":      "write THEN",
		"BINARY":     "write 2 BASE !",
		"OCTAL":      "write 8 BASE !",
		"HOLDS":      "HOLD each character, last one first",
		"VALUE":      "use VARIABLE or CONSTANT",
		"CREATE":     "write HERE 20 ALLOT CAST CDATA -> CHARACTER CONSTANT and a name",
		"KEY":        noKeyboard,
		"ACCEPT":     noKeyboard,
	}
	for word, others := range map[string][]string{
		".":        {"D.", "U.", "UD."},
		".R":       {"D.R", "U.R", "UD.R"},
		"ABS":      {"DABS"},
		"NEGATE":   {"DNEGATE", "MINUS", "DMINUS"},
		"+":        {"D+", "M+"},
		"-":        {"D-"},
		"M*":       {"UM*", "U*"},
		"/MOD":     {"UM/MOD", "MU/MOD", "UD/MOD", "SM/REM"},
		"=":        {"D="},
		"<":        {"D<", "U<", "DU<"},
		">":        {"D>", "U>"},
		"0=":       {"D0="},
		"0<":       {"D0<"},
		"MIN":      {"DMIN"},
		"MAX":      {"DMAX"},
		"@":        {"C@", "2@"},
		"!":        {"C!", "2!"},
		"MOVE":     {"CMOVE"},
		"VARIABLE": {"2VARIABLE"},
		"CONSTANT": {"2CONSTANT"},
		"LITERAL":  {"2LITERAL", "DLITERAL"},
	} {
		for _, other := range others {
			advice[other] = "write " + word + " instead, and the types on the stack choose the version"
		}
	}
	for name := range strings.FieldsSeq("SINGLE DOUBLE INTEGER SIGNED UNSIGNED CHARACTER FLAG SIGNED-DOUBLE " +
		"UNSIGNED-DOUBLE NUMBER-DOUBLE DATA CDATA CONST CCONST CFAR-ADDRESS") {
		advice[name] = "here a type is not a word, and is named only in a stack diagram or after CAST"
	}
	return advice
}
