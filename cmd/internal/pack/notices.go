package main

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// writeNotices fails if a module states no licence, so that no archive goes out without one.
func writeNotices(w io.Writer, goos, goarch, pkg string) error {
	environment := []string{"GOOS=" + goos, "GOARCH=" + goarch, "CGO_ENABLED=0"}
	system, err := goLines(environment, "env", "GOVERSION", "GOROOT")
	if err != nil {
		return err
	}
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	modules, err := goLines(environment, "list", "-deps", "-f", format, pkg)
	if err != nil {
		return err
	}
	slices.Sort(modules)
	modules = slices.Insert(slices.Compact(modules), 0, "Go "+strings.Join(system, "\t"))

	var page strings.Builder
	page.WriteString("forthnum is built with the software below, each under its own licence.\n")
	for _, module := range modules {
		name, folder, _ := strings.Cut(module, "\t")
		licence, err := licenceIn(folder)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		fmt.Fprintf(&page, "\n%s\n%s\n\n%s\n", strings.Repeat("=", 79), name, licence)
	}
	_, err = io.WriteString(w, page.String())
	return err
}

func goLines(environment []string, args ...string) ([]string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), environment...), os.Stderr
	out, err := cmd.Output()
	return strings.FieldsFunc(string(out), func(r rune) bool { return r == '\n' || r == '\r' }), err
}

// licenceIn gives a module's licence files or, failing those, the end of its README from the licence on.
func licenceIn(folder string) (string, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return "", err
	}
	legal := regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)([-.]\w+)?$`)
	var texts []string
	for _, entry := range entries {
		if entry.IsDir() || !legal.MatchString(entry.Name()) || filepath.Ext(entry.Name()) == ".go" {
			continue
		}
		content, err := os.ReadFile(filepath.Join(folder, entry.Name()))
		if err != nil {
			return "", err
		}
		texts = append(texts, strings.TrimSpace(string(content)))
	}
	if len(texts) > 0 {
		return strings.Join(texts, "\n\n"), nil
	}
	readme, _ := os.ReadFile(filepath.Join(folder, "README.md"))
	if section := regexp.MustCompile(`(?ims)^#+ *licen[cs]e.*`).Find(readme); section != nil {
		return "It has no licence file. Its README says:\n\n" + strings.TrimSpace(string(section)), nil
	}
	return "", fmt.Errorf("there is no licence in %s", folder)
}
