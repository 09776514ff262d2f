// Package paper is the frame of a printable HTML page, which traces and practice sheets share.
// A page is whole in itself: it runs no script and makes no request.
// The classes that a body may use are in paper.css.
package paper

import (
	_ "embed"
	"html"

	"github.com/forthnum/forthnum/engine/text"
)

//go:embed paper.css
var style string

// Foot closes a page.
const Foot = "</body>\n</html>\n"

// NameLine is where a student signs a sheet.
const NameLine = `<p class="name">Name <span class="rule"></span> Date <span class="rule"></span></p>` + "\n"

// Head opens a page, up to the start of its body.
func Head(title string) string {
	return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n" +
		`<meta name="viewport" content="width=device-width, initial-scale=1">` + "\n" +
		"<title>" + Text(title) + "</title>\n<style>\n" + style + "</style>\n</head>\n<body>\n"
}

// Text keeps any text as text, with its control bytes spelled out.
func Text(s string) string { return html.EscapeString(text.VisibleLines(s)) }

// Code sets Forth text within a line.
func Code(s string) string { return "<code>" + Text(s) + "</code>" }

// Listing sets lines of Forth text apart.
func Listing(s string) string { return "<pre>" + Text(s) + "</pre>\n" }
