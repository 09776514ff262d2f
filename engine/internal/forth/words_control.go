package forth

func controlWords() []Builtin {
	compiler := func(name, effect, summary string, run func(*Machine)) Builtin {
		return Builtin{Name: name, Effect: effect,
			Summary: summary,
			Run:     run, Immediate: true, CompileOnly: true,
			Loose: true}
	}
	return []Builtin{
		compiler("IF", "flag --", "Runs what follows only if the flag is not zero.", func(m *Machine) {
			m.open(forward, m.test(0, "run what follows", "skip ahead"))
		}),
		compiler("ELSE", "--", "Starts the part that runs when the flag given to IF was zero.", func(m *Machine) {
			test := m.close(forward, "IF")
			m.open(forward, m.branch(opBranch, 0, "--", "The true part is done, so {word} skips the false part."))
			m.code.resolve(test.at)
		}),
		compiler("THEN", "--", "Marks where both ways through an IF join again.", func(m *Machine) {
			m.code.resolve(m.close(forward, "IF").at)
		}),
		compiler("BEGIN", "--", "Marks the top of a loop that ends with UNTIL, AGAIN or REPEAT.", func(m *Machine) {
			m.open(backward, m.code.next())
		}),
		compiler("UNTIL", "flag --", "Goes back to BEGIN while the flag is zero.", func(m *Machine) {
			m.test(m.close(backward, "BEGIN").at, "the loop is over", "back to BEGIN")
		}),
		compiler("AGAIN", "--", "Always goes back to BEGIN.", func(m *Machine) {
			m.branch(opBranch, m.close(backward, "BEGIN").at, "--", "{word} goes back to BEGIN.")
		}),
		compiler("WHILE", "flag --", "Leaves a BEGIN loop when the flag is zero.", func(m *Machine) {
			begin := m.close(backward, "BEGIN")
			m.open(forward, m.test(0, "stay in the loop", "leave the loop"))
			m.compiler.pushControl(begin)
		}),
		compiler("REPEAT", "--", "Goes back to BEGIN; a false WHILE lands just after it.", func(m *Machine) {
			m.branch(opBranch, m.close(backward, "BEGIN").at, "--", "{word} goes back to BEGIN.")
			m.code.resolve(m.close(forward, "WHILE").at)
		}),
		compiler("DO", "limit start --", "Starts a loop whose index runs from start up to, but not including, limit.",
			func(m *Machine) {
				m.beginLoop(opDo, "{word} starts a loop at index {0:n}, with a limit of {1:n}.")
			}),
		compiler("?DO", "limit start --", "Like DO, but skips the loop if start equals limit.", func(m *Machine) {
			m.beginLoop(opMaybeDo, "{looping?{word} starts a loop at index {0:n}, with a limit of {1:n}|"+
				"Start and limit are both {0:n}, so {word} skips the loop}.")
		}),
		compiler("LOOP", "--", "Adds 1 to the index and goes round again unless that reaches the limit.",
			func(m *Machine) {
				m.endLoop(opLoop, "--", "The index after {r0:n} would be the limit, {r1:n}")
			}),
		compiler("+LOOP", "n --", "Adds n to the index and goes round again unless that crosses the limit.",
			func(m *Machine) {
				m.endLoop(opPlusLoop, "n --",
					"A step of {0:n} from {r0:n} would {0<0?go below|reach or pass} the limit, {r1:n}")
			}),
		compiler("LEAVE", "--", "Leaves the innermost DO loop at once.", (*Machine).compileLeave),
		compiler("RECURSE", "--", "Calls the word that is being defined.", func(m *Machine) {
			m.CompileWord(m.requireDefinition())
		}),
		compiler("CASE", "--", "Starts a choice among OF arms.", func(m *Machine) { m.open(selection, 0) }),
		compiler("OF", "x y -- x", "Runs this arm, without x, if x equals y.", (*Machine).compileOf),
		compiler("ENDOF", "--", "Ends an arm of a CASE.", func(m *Machine) {
			of := m.close(arm, "OF")
			choice := m.close(selection, "CASE")
			exit := m.branch(opBranch, 0, "--", "This arm is done, so {word} leaves the CASE.")
			choice.exits = append(choice.exits, exit)
			m.compiler.pushControl(choice)
			m.code.resolve(of.at)
		}),
		compiler("ENDCASE", "x --", "Ends a CASE, dropping x if no arm matched.", func(m *Machine) {
			choice := m.close(selection, "CASE")
			m.branch(opDrop, 0, "x --", "No arm matched, so {word} drops {0}.")
			for _, exit := range choice.exits {
				m.code.resolve(exit)
			}
		}),
		{Name: "EXIT", Effect: "--", Summary: "Returns from the current word early.", op: opExit, CompileOnly: true},
		{Name: "UNLOOP", Effect: "--",
			Summary: "Drops a DO loop's cells, so that EXIT may follow.", CompileOnly: true,
			Does: "{word} drops the loop's cells, at index {r0:n}.",
			Run:  (*Machine).unloop},
		{Name: "I", Effect: "-- n R: x -- x",
			Summary: "The index of the innermost DO loop.", op: opCopyReturn,
			Gives: "loop index",
			Does:  "{word} copies the loop index, {>0}."},
		{Name: "J", Effect: "-- n",
			Summary: "The index of the next DO loop out.", Gives: "outer loop index",
			Does: "{word} copies the outer loop's index, {>0}.",
			Run: func(m *Machine) {
				m.needReturns(m.Dialect.LoopCells + 1)
				m.Push(m.returns.peek(m.Dialect.LoopCells))
			}},
		{Name: "EXECUTE", Effect: "xt --", Summary: "Runs the word whose execution token is on top.", op: opExecute},
		{Name: "EVALUATE", Effect: "addr len --",
			Summary: "Interprets a string as if it had been typed.",
			Does:    "{word} starts interpreting {0:s}.",
			Run:     (*Machine).evaluate},
		{Name: "BYE", Effect: "--", Summary: "Ends the run.", Does: "{word} ends the run.", Run: (*Machine).Halt},
		{Name: "ABORT", Effect: "--",
			Summary: "Stops the run with an error.",
			Run: func(m *Machine) {
				m.Throw(Aborted, "the program gave up with %s", m.runningName())
			}},
	}
}
