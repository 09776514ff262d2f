package gforth_test

// The outputs in this file were printed by Gforth 0.7.3 on x86-64.

// coreCases use every Core, Core extension and Double word that Gforth 0.7.3 has.
func coreCases() []example {
	return []example{
		{`1 2 SWAP . . 1 2 OVER . . . 1 2 3 ROT . . . 4 DUP . . 5 6 DROP . 0 ?DUP 7 ?DUP DEPTH . . . .`,
			"1 2 1 2 1 1 3 2 4 4 5 3 7 7 0 "},
		{`1 2 2DUP . . 3 4 2SWAP . . . . 1 2 3 4 2OVER . . 2DROP . .`, "2 1 2 1 4 3 2 1 2 1 "},
		{`1 2 NIP . 1 2 TUCK . . . 1 2 3 2 PICK . 2 ROLL . . .`, "2 2 1 2 1 1 3 2 "},
		{`: T 1 >R R@ R> + . 2 3 2>R 2R@ 2R> . . . . ; T`, "2 3 2 3 2 "},
		{`7 3 + . 7 3 - . 7 -3 * . 7 1+ . 7 1- . -7 2* . -7 2/ . 7 NEGATE . -7 ABS . -1 2 MIN . -1 2 MAX .`,
			"10 4 -21 8 6 -14 -4 -7 7 -1 2 "},
		{`-7 2 / . -7 2 MOD . 7 -2 /MOD . . 9223372036854775807 4 8 */ . -7 3 2 */MOD . .`,
			"-4 1 -4 -1 4611686018427387903 -11 1 "},
		{`-7 S>D 2 FM/MOD . . -7 S>D 2 SM/REM . . -1 -1 UM* UD. -3 4 M* D. 0 1 3 UM/MOD U. U.`,
			"-4 1 -3 -1 340282366920938463426481119284349108225 -12 6148914691236517205 1 "},
		{`12 10 AND . 12 10 OR . 12 10 XOR . 0 INVERT . 1 63 LSHIFT U. -1 60 RSHIFT . 1 65 LSHIFT .`,
			"8 14 6 -1 9223372036854775808 15 2 "},
		{`1 1 = . 1 2 <> . -1 1 < . -1 1 > . -1 1 U< . -1 1 U> . 0 0= . -1 0< . 5 0> . 5 0<> . 3 1 5 WITHIN . ` +
			`TRUE . FALSE .`,
			"-1 -1 -1 0 0 -1 -1 -1 -1 -1 -1 -1 0 "},
		{`VARIABLE V 5 V ! 3 V +! V @ . V ? 9 CONSTANT NINE NINE .`, "8 8 9 "},
		{`CREATE X 1 , 2 , X 2@ . . 3 4 X 2! X CELL+ @ . 3 CELLS . 3 CHARS . X CHAR+ X - .`, "1 2 3 24 3 1 "},
		{`ALIGN HERE 65 C, 2 ALLOT ALIGN HERE OVER - . DUP C@ . 66 OVER C! C@ . 9 ALIGNED . UNUSED 0> .`,
			"8 65 66 16 -1 "},
		{`PAD 4 CHAR * FILL S" ab" PAD 1+ SWAP MOVE PAD 4 TYPE PAD 4 ERASE PAD C@ .`, "*ab*0 "},
		{`65 EMIT SPACE 66 EMIT 3 SPACES BL . CR .( now) : T ." later" [CHAR] ! EMIT ; T ( not this ) \ nor this`,
			"A B   32 \nnowlater!"},
		{`: T C" abc" COUNT TYPE S" de" TYPE ; T BL WORD hello COUNT TYPE CHAR ) PARSE a b) TYPE PARSE-NAME xy TYPE`,
			"abcdehelloa bxy"},
		{`S\" a\tb\x41\m\q\e\z\101\l\\\"" TYPE CHAR é .`, "a\tbA\r\n\"\u001b\u0000A\n\\\"233 "},
		{`: T IF 1 ELSE 2 THEN . ; 0 T 5 T : U 3 BEGIN DUP . 1- DUP 0= UNTIL DROP ; U`, "2 1 3 2 1 "},
		{`: T BEGIN DUP WHILE DUP . 1- REPEAT DROP ; 3 T : U BEGIN 1+ DUP 4 = IF EXIT THEN AGAIN ; 0 U .`, "3 2 1 4 "},
		{`: T 2 0 DO 2 0 DO J . I . LOOP LOOP 0 0 ?DO 9 . LOOP 0 6 DO I . -3 +LOOP ; T`, "0 0 0 1 1 0 1 1 6 3 0 "},
		{`: T 9 0 DO I 2 = IF LEAVE THEN I . LOOP 9 0 DO I 3 = IF I UNLOOP EXIT THEN LOOP ; T .`, "0 1 3 "},
		{`: T 6 5 DO 2 1 DO 4 3 DO K . I' . LOOP LOOP LOOP ; T`, "5 4 "},
		{`: T CASE 1 OF ." one" ENDOF 2 OF ." two" ENDOF ." many" ENDCASE ; 1 T 2 T 3 T DEPTH .`, "onetwomany0 "},
		{`: FACT DUP 1 > IF DUP 1- RECURSE * THEN ; 20 FACT .`, "2432902008176640000 "},
		{`: ARRAY CREATE CELLS ALLOT DOES> SWAP CELLS + ; 3 ARRAY A 7 1 A ! 1 A @ . ' A >BODY 0 A = .`, "7 -1 "},
		{`3 ' DUP EXECUTE . . : T ['] + EXECUTE ; 1 2 T . :NONAME 8 . ; EXECUTE`, "3 3 3 8 "},
		{`: T [ 2 3 + ] LITERAL . ; T : S STATE @ 0<> . ; IMMEDIATE S : U S ;`, "5 0 -1 "},
		{`: UNLESS POSTPONE 0= POSTPONE IF ; IMMEDIATE : T UNLESS 7 . THEN ; 0 T 1 T`, "7 "},
		{`: DONE [COMPILE] THEN ; IMMEDIATE : TWICE ['] 2* COMPILE, ; IMMEDIATE : T IF 4 TWICE . DONE ; 1 T`, "8 "},
		{`: T BL WORD FIND NIP . ; T DUP T IF T NO-SUCH-WORD`, "-1 1 0 "},
		{`S" 1 2 + . SOURCE-ID . REFILL ." EVALUATE S" SOURCE TYPE" EVALUATE`, "3 -1 0 SOURCE TYPE"},
		{`: SKIP-REST SOURCE NIP >IN ! ; >IN @ . SKIP-REST 1 .`, "37 "},
		{": T REFILL . ; T 1 .\n2 .", "-1 2 "},
		{`VARIABLE N : ONCE N @ 0= IF 1 N ! RESTORE-INPUT . THEN ; SAVE-INPUT 7 . ONCE DEPTH .`, "7 0 7 0 "},
		{`5 VALUE V V . 6 TO V V . : T 7 TO V ; T V .`, "5 6 7 "},
		{`DEFER D ' + IS D 1 2 D . ACTION-OF D ' + = . ' * ' D DEFER! 3 4 D . ' D DEFER@ ' * = . : ` +
			`T ACTION-OF D ; T ' * = .`,
			"3 -1 12 -1 -1 "},
		{`: W 1 ; MARKER GONE : W 2 ; W . GONE W . [DEFINED] GONE .`, "2 1 0 "},
		{`: T ABORT" no" 1 . ; 0 T 0 THROW : U IF ABORT QUIT THEN 2 . ; 0 U`, "1 2 "},
		{`S" MAX-N" ENVIRONMENT? . . S" /hold" ENVIRONMENT? . . S" MAX-D" ENVIRONMENT? . D. ` +
			`S" NONSENSE" ENVIRONMENT? .`,
			"-1 9223372036854775807 -1 130 -1 170141183460469231731687303715884105727 0 "},
		{`-1 U. -5 4 .R 5 4 U.R 255 HEX . DECIMAL BASE @ . -12345. TUCK DABS <# # # 46 HOLD #S ROT SIGN #> TYPE`,
			"18446744073709551615   -5   5FF 10 -123.45"},
		{`7. S" 12x" >NUMBER TYPE SPACE D.`, "x 712 "},
		{"0 [IF] 1 [IF] 2 . [THEN]\n[ELSE] 3 . [THEN] [UNDEFINED] DUP .", "3 0 "},
		{`S" abcab" S" ca" SEARCH . TYPE S" a" S" b" COMPARE . S" a.b" CHAR . SCAN TYPE : ` +
			`T [ S" xy" ] SLITERAL TYPE ; T`,
			"-1 cab-1 .bxy"},
		{`1. 2. D+ D. 1. 3. D- D. 5. DNEGATE D. -5. DABS D. 5. D2* D. -5. D2/ D. 1. 2. DMIN D. 1. 2. DMAX D. 5. ` +
			`-7 M+ D. 5. D>S .`,
			"3 -2 -5 5 10 -3 1 2 -2 5 "},
		{`1. 1. D= . -1. 1. D< . -1. 1. DU< . 0. D0= . -1. D0< . 1. 2. 3. 2ROT D. D. D. -12. 6 D.R`,
			"-1 -1 0 -1 -1 1 3 2    -12"},
		{`5. 7 11 M*/ D. -5. 7 11 M*/ D. 170141183460469231731687303715884105727. 1000 1001 M*/ D.`,
			"3 -4 169971212248221010720966337378505600126 "},
		{`1.5 2CONSTANT C C D. 2VARIABLE V C V 2! V 2@ D. : T [ 7. ] 2LITERAL D. ; T`, "15 15 7 "},
	}
}

// readingCases convert text to numbers.
func readingCases() []example {
	return []example{
		{`-$41 . $-41 . -$-41 . --5 . %101 . &19 . HEX #19 DECIMAL . 0x1f . 0X-1F . 0x%101 .`,
			"-65 -65 65 5 5 19 19 31 -31 5 "},
		{`'A . 'a' . -'a' . '' . ''' . '- . 'é' .`, "65 97 -97 39 39 45 233 "},
		{`1.2.3 D. DPL ? 12. D. DPL ? $f.f D. DPL ? 1.25 2DROP 'a DROP DPL ?`, "123 1 12 0 255 1 -1 "},
		{`1e FDROP DPL ? 1.25e-10 FDROP DPL ? +1e FDROP DPL ?`, "0 3 -1 "},
		{`HEX 123E4 123E+4 +123E4 DECIMAL . F. F.`, "74724 1230000. 1230000. "},
		{"33 BASE ! 0x10 DECIMAL . 34 BASE ! 0x10 DECIMAL . 42 BASE ! 1` DECIMAL .", "16 38182 83 "},
		{`18446744073709551617 . 340282366920938463463374607431768211457. D.`, "1 1 "},
		{`: T S>NUMBER? . D. DPL ? ; S" 12x" T S" 1.2xyz" T S" -12x" T S" " T S" .5" T S" 1.." T S" $" T`,
			"0 12 0 0 12 2 0 12 0 0 0 -1 0 0 -1 0 1 1 0 0 -1 "},
		{`S" 12" SNUMBER? . . S" 1.25" SNUMBER? . D. S" x" SNUMBER? . S" 1x" S>NUMBER D.`, "-1 12 3 125 0 1 "},
		{`: T C" 1.25" NUMBER? . D. C" 1x" NUMBER? . COUNT TYPE C" -125" NUMBER D. 0. C" 12x" CONVERT C@ EMIT D. ; T`,
			"3 125 0 1x-125 x12 "},
		{`CHAR 7 DIGIT? . . CHAR a DIGIT? . CHAR : DIGIT? . CHAR / DIGIT? . HEX CHAR a DIGIT? . .`, "-1 7 0 0 0 -1 A "},
		{`: T >FLOAT IF F. ELSE ." no " THEN ; S" 1+2" T S" 1d2" T S" .5" T S"  " T S" ." T S" 1e " T S" inf" T`,
			"100. 100. 0.5 0. no no no "},
	}
}

// printingCases convert numbers to text.
func printingCases() []example {
	return []example{
		{`HEX BASE @ . BASE @ DEC. -1 HEX. 10 4 DEC.R DECIMAL 255 ' . 2 BASE-EXECUTE BASE ?`,
			"10 16 $FFFFFFFFFFFFFFFF   1611111111 10 "},
		{`-170141183460469231731687303715884105728. 2DUP D. 2DUP UD. 45 UD.R`,
			"-170141183460469231731687303715884105728 170141183460469231731687303715884105728       " +
				"170141183460469231731687303715884105728"},
		{`.S 1 2 3 4 5 6 7 8 9 10 -11 HEX .S`, "<0> <B> 3 4 5 6 7 8 9 A -B "},
		{`12345. <# # # 46 HOLD 7 . #S #> TYPE`, "7 123.45"},
		{`12. <<# # 34. <<# #S #> TYPE #>> # #> TYPE #>>`, "3412"},
		{`: T <# 0 DO 65 HOLD LOOP 0. #> NIP ; 170 T <# .`, "170 "},
		{`PAD HERE ALIGNED - .`, "176 "},
	}
}

// floatCases use the float stack.
func floatCases() []example {
	return []example{
		{`1e F. -0e F. .5e F. 1e-10 F. 123456789012345678e F. 1e 3e F/ F. 1e100 FS.`,
			"1. -0. 0.5 0.0000000001 123456789012346000. 0.333333333333333 9.99999999999999E99 "},
		{`12345.678e FDUP FS. FE. -0.00123e FE. 0e FS. HEX 1.5e+20 FS.`,
			"1.23456780000000E4 12.3456780000000E3 -1.23000000000000E-3 0.00000000000000E0 1.50000000000000E14 "},
		{`3 SET-PRECISION PRECISION . 12345.678e F. 0.00012345e F. 999.9e FS.`, "3 12300. 0.000123 1.00E3 "},
		{`1e400 F. 1e 0e F/ FNEGATE FS. 0e 0e F/ FE.`, "inf-in-na"},
		{`: T 1.5e0 2e F* F. ; T T FDEPTH . : U [ 1e 4e F/ ] FLITERAL ; U F.`, "3. 3. 0 0.25 "},
		{`1e 2e FSWAP F- F. 1e 2e FOVER F+ F* F. 1e 2e 3e FROT FNIP FTUCK F.S`,
			"1. 3. <3> 1.000000000000E0 2.000000000000E0 1.000000000000E0 "},
		{`2e FSQRT F. 2e 10e F** F. 1000e FLOG F. 2e FALOG F. 1e FEXP FLN F. -2e FABS 3e FMIN 1e FMAX F.`,
			"1.4142135623731 1024. 3. 100. 1. 2. "},
		{`6 SET-PRECISION PI F. 1e FSIN FASIN F. 1e FCOS FACOS F. 1e FTAN FATAN F. 1e 2e FATAN2 F.`,
			"3.14159 1. 1. 1. 0.463648 "},
		{`2.5e FROUND F. -2.5e FLOOR F. -2.5e FTRUNC F. -1.5e F>D D. 1e30 F>D D. 1.25 D>F F. -3 S>F F>S .`,
			"2. -3. -2. -1 1000000000000000019884624838656 125. -3 "},
		{`1e 2e F< . 1e 2e F> . 1e 1e F= . 1e 1e F<> . 1e 1e F<= . 1e 2e F>= . 0e F0= . -1e F0< . 1e F0> . ` +
			`1e 1.1e 0.2e F~ .`,
			"-1 0 -1 0 -1 0 -1 -1 -1 -1 "},
		{`FVARIABLE V 2.5e V F! V F@ FCONSTANT C C F. FALIGN HERE 1e F, 2e F, FLOAT+ F@ F. 2 FLOATS . 1 FALIGNED .`,
			"2.5 2. 16 8 "},
		{`-123.456e PAD 5 REPRESENT . . . PAD 5 TYPE 123456.7e -1e100 F.S`,
			"-1 -1 3 12346<2>     123456.70000 -1.000000000E100 "},
	}
}
