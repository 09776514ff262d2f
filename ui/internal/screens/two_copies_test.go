package screens

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/lessons/progress"
)

func TestAnotherCopysDraftLeavesAPassingAnswerAlone(t *testing.T) {
	first := atSignExercise(t)
	first.onDisk()
	second := plain(t, func(a *App) {
		a.work.Open.Progress = func() *progress.Background { return progress.OpenBackgroundFile(first.file) }
		studying("sign")(a)
	})
	second.file = first.file
	pass := progress.Answer{Code: signSolution, Solved: true}
	first.retype(signSolution).keys("enter").settle().hasSaved(pass)
	second.shows("always a sign").retype("1 2").settle().hasSaved(pass)
	second.write(" 3").settle().keys("esc").hasSaved(pass)
	for _, codes := range second.onDisk().Lessons["sign"].Displaced {
		if strings.Join(codes, "|") == "1 2 3" {
			return
		}
	}
	t.Errorf("the draft is lost from %+v", second.onDisk().Lessons["sign"])
}
