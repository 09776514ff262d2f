package engine

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/explain"
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

const resultPrefix = "Result: "

// result is the last sentence of the summary, without its prefix.
func (c *Cursor) result() string { return c.sentences()[len(c.sentences())-1] }

// summary sums up a run that ended well; the cursor is on its last step.
func (c *Cursor) summary() []string {
	remarks := c.sentences()[:len(c.sentences())-1]
	return append(slices.Clip(remarks), resultPrefix+c.result())
}

// sentences is any remarks on the run, and last its result.
func (c *Cursor) sentences() []string {
	if c.run.summary == nil {
		if c.run.program.Kind == In {
			c.run.summary = c.conversionSummary()
		} else {
			c.run.summary = c.outputSummary()
		}
	}
	return c.run.summary
}

func (c *Cursor) conversionSummary() []string {
	m, scene := c.at.Machine, c.run.rec.Scene()
	token := text.Quote(strings.TrimSpace(c.run.script.text))
	if scene.Literal == nil || len(scene.Literal.Cells) == 0 {
		return []string{fmt.Sprintf("%s leaves %s.", token, c.leftBehind())}
	}
	typed := strings.TrimSpace(c.run.script.text)
	result := token + " is " + explain.DescribeLiteral(c.at, scene, typed)
	whole, spelt := c.readDouble(), explain.Spelt(c.at, scene, typed)
	if len(scene.Literal.Cells) == 1 && spelt != nil && whole == spelt.String() {
		result = token + " converts to the double " + whole
	}
	if m.Layout.DPL != 0 {
		result += fmt.Sprintf(", with DPL %d", m.Width.Signed(m.Mem.Cell(m.Layout.DPL)))
	}
	cells := scene.Literal.Cells
	kept := fmt.Sprintf("one cell, %s", cells[0].Decimal(m.Width))
	if len(cells) == 2 {
		kept = fmt.Sprintf("both cells: low %s, high %s", cells[0].CellDecimal(m.Width), cells[1].CellDecimal(m.Width))
	}
	if name := cells[0].Label.Type; name != "" {
		kept += ", as " + name
	}
	var sentences []string
	if word := m.Find(m.Fold(typed)); word != nil && c.run.hiddenByWord().Cause == "" {
		const unconverted = " is also a constant, which the interpreter would use without converting anything."
		sentences = append(sentences, token+unconverted)
	}
	if signed, differs := c.signedReading(scene.Literal); differs {
		sentences = append(sentences, fmt.Sprintf("A word that reads it as signed sees %s.", signed))
	}
	return append(sentences, result+". The interpreter keeps "+kept+".")
}

// signedReading is a literal's value to a signed word, if that is not the value shown.
// In a typed dialect the type decides, so there is no other reading.
func (c *Cursor) signedReading(literal *history.Literal) (value *big.Int, differs bool) {
	w, top := c.at.Mem.Width, literal.Cells[len(literal.Cells)-1]
	differs = c.at.Machine.Typing == nil && w.Negative(top.Value) && !top.Label.Kind.Signed()
	return joinLiteral(w, literal, true), differs
}

// readDouble is the double that the reader held before it dropped a cell, if it did.
func (c *Cursor) readDouble() string {
	const lookBack = 12
	for i := c.at.Last(); i > max(0, c.at.Last()-lookBack); i-- {
		if step := c.at.Step(i); step.Frame.Kind == history.NumberFrame && step.Data != nil && step.Data.Span() == 2 {
			return step.Data.Decimal(c.at.Mem.Width)
		}
	}
	return ""
}

func (c *Cursor) outputSummary() []string {
	output, left := c.run.Output(), c.leftBehind()
	last := c.at.Step(c.at.Last())
	switch {
	case output != "" && left != nothing:
		return []string{"Left on the stack: " + left + ".", "printed " + text.Quote(output) + "."}
	case output != "":
		return []string{"printed " + text.Quote(output) + "."}
	case last.Scene.Holding && c.at.Held() != "":
		return []string{c.whyUnprinted(last), "the held text is " + text.Quote(c.at.Held()) + "."}
	case len(c.sideResults()) > 0: // which name their own stack
		return []string{"nothing printed, and " + left + "."}
	}
	return []string{"nothing printed, and " + left + " left on the stack."}
}

// whyUnprinted speaks of a held text that never reached the screen.
func (c *Cursor) whyUnprinted(last history.Step) string {
	from, _ := c.at.HeldRange()
	address := last.Data.At(1)
	switch {
	case last.Scene.Open:
		return "The picture was not ended, and nothing was printed."
	case address != nil && address.Value == forth.Cell(from):
		return "Nothing was printed; TYPE would do that."
	}
	return "Nothing was printed."
}

const nothing = "nothing"

// leftBehind lists the values on the stack, and any on a stack of the dialect's own.
func (c *Cursor) leftBehind() string {
	const most = 8
	var values []string
	for n := c.at.Step(c.at.At.Index).Data; n != nil; n = n.At(n.Span()) {
		if len(values) == most {
			values = append(values, text.Count(n.Depth(), "more cell"))
			break
		}
		value := n.Decimal(c.at.Mem.Width)
		if n.Span() == 2 {
			value = "the double " + value
		}
		values = append(values, value)
	}
	slices.Reverse(values)
	values = append(values, c.sideResults()...)
	if len(values) == 0 {
		return nothing
	}
	return strings.Join(values, ", ")
}

func (c *Cursor) sideResults() []string {
	var results []string
	for _, gauge := range c.at.Machine.Dialect.Gauges {
		value := gauge.Read(c.at.Machine, c.at.Mem)
		if gauge.Result && value != "" {
			results = append(results, value+" on the "+gauge.Name)
		}
	}
	return results
}
