package forth

// Builtin describes a word written in Go. A dialect's source names the ones
// it wants; docs/writing-a-dialect.md has the notation of Gives and Does.
type Builtin struct {
	Name string
	// Effect is the stack comment. It sets how many cells must be present, and a
	// name found on both sides carries its label through.
	Effect  string
	Summary string
	Does    string
	Gives   string
	Roles   Role
	Run     func(*Machine)

	// Operator is the arithmetic that it does, so that unsigned operands can
	// give an unsigned result. Operand is the right side, if that is fixed.
	Operator Operator
	Operand  int64
	// Calculation is set for arithmetic whose working can be shown.
	Calculation Calculation

	Immediate   bool
	CompileOnly bool
	// Loose says that Effect is only for people: Run checks the stack itself.
	Loose bool

	op  op
	arg int64
}

func catalogue() [][]Builtin {
	return [][]Builtin{
		stackWords(), arithmeticWords(), divisionWords(), doubleWords(), logicWords(),
		memoryWords(), textWords(), definingWords(), compilingWords(), controlWords(), commonWords(),
		keyboardWords(),
	}
}

// Offer adds primitives that the dialect's source may then name, replacing
// any that the machine has under the same names. It is for [Dialect.Install].
func (m *Machine) Offer(builtins ...Builtin) {
	for i := range builtins {
		m.boot.offered[builtins[i].Name] = &builtins[i]
	}
}

// Offered is the primitive on offer under this name, for a dialect to build on.
func (m *Machine) Offered(name string) Builtin { return *m.boot.offered[name] }

// describe makes a word that is not in the dictionary.
func (m *Machine) describe(b Builtin, name string) *Word {
	word := &Word{Name: name, System: true}
	m.applyBuiltin(word, &b)
	return word
}

func (m *Machine) applyBuiltin(word *Word, b *Builtin) {
	word.Effect, word.Summary, word.Does, word.Gives = b.Effect, b.Summary, b.Does, b.Gives
	word.Roles, word.Immediate, word.CompileOnly = b.Roles, b.Immediate, b.CompileOnly
	word.Operator, word.Operand, word.calculation = b.Operator, b.Operand, b.Calculation
	word.instr = instr{op: b.op, arg: m.Width.Wrap(b.arg)}
	if b.Run != nil {
		m.Behave(word, b.Run)
	}
	if !b.Loose {
		word.Shape = shapeOf(b.Effect)
		word.instr.need = uint8(word.Shape.In)
	}
}

// Define puts a primitive straight into the dictionary. It is for a
// [Dialect.Install] that generates many versions of one name.
func (m *Machine) Define(b Builtin) *Word {
	word := m.Create(b.Name, Primitive)
	m.applyBuiltin(word, &b)
	return word
}
