package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

const wantFlag = "want"

// boundedText keeps the start of what is printed: enough to hold against any text that can be an argument.
type boundedText struct{ strings.Builder }

func (b *boundedText) Write(p []byte) (int, error) {
	const most = 4 << 20
	b.Builder.Write(p[:max(0, min(len(p), most-b.Len()))])
	return len(p), nil
}

// printWanting runs a program, and if it does not print what is wanted, looks for an edit after which it does.
// Unasked advice is left out then, since that does not know what is wanted.
func (c printCommands) printWanting(p engine.Program, wish engine.Wish) error {
	var printed boundedText
	report, err := c.evaluate(p, io.MultiWriter(c.stdout, &printed))
	if err == nil && wish.Granted(printed.String()) {
		c.report(engine.Report{Notices: report.Notices})
		return nil
	}
	if _, isForth := errors.AsType[*engine.Error](err); err != nil && !isForth {
		return err
	}
	advice, mended := p.MendFor(wish)
	outcome := "it printed " + text.Quote(strings.TrimRight(printed.String(), " \r\n"))
	if advice == "" {
		c.report(report)
	}
	if fault, failed := errors.AsType[*engine.Error](err); failed {
		outcome = "it stopped"
		if advice != "" {
			fault.Hint = ""
		}
		c.tell("", fault.Error())
	}
	if advice == "" {
		const none = "%s, and you wanted %s. No one small change that I tried gives that."
		c.tell("", fmt.Sprintf(none, outcome, text.Quote(wish.Want)))
		return errTold
	}
	c.tell("", fmt.Sprintf("%s, and you wanted %s. %s", outcome, text.Quote(wish.Want), advice))
	line := strings.TrimSpace(mended.Text)
	if len(p.Files) <= 1 && slices.Equal(p.Setup, mended.Setup) && !strings.Contains(line, "\n") {
		fmt.Fprintln(c.stderr, "try:", text.Visible(line))
	}
	return errTold
}
