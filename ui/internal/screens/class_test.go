package screens

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

// TestAClickerDrivesTheClass presses only PgDn through each projected part of the plan.
func TestAClickerDrivesTheClass(t *testing.T) {
	page, err := os.ReadFile("../../../docs/teaching.md")
	if err != nil {
		t.Fatal(err)
	}
	_, plan, _ := strings.Cut(string(page), "## A 50-minute class")
	plan, _, _ = strings.Cut(plan, "\n## ")
	parts := regexp.MustCompile("`forthnum (\\w+) ([^`]*) --present`").FindAllStringSubmatch(plan, -1)
	if len(parts) < 5 || len(parts) != strings.Count(plan, "--present`") {
		t.Fatalf("%d projected parts were understood", len(parts))
	}
	for _, part := range parts {
		argument := strings.Trim(part[2], `"`)
		value, picture, _ := strings.Cut(argument, " ")
		open := map[string]func(*App){
			"step": forth(argument), "in": in(argument), "out": out(value, picture), "lesson": studying(argument),
		}[part[1]]
		end := "Result"
		if part[1] == "lesson" {
			end = " finished\n"
		}
		plain(t, presenting(open)).settle().click(end, 15)
	}
}
