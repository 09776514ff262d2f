package text

import (
	"bytes"
	"fmt"
)

// refuseDocument knows a word processor's file by its content, whatever it is called.
func refuseDocument(raw []byte) error {
	kind := documentKind(raw)
	if kind == "" {
		return nil
	}
	advice := "save it as plain text (UTF-8), with curly quotes turned off"
	if kind == pdf {
		advice = "use the plain text that it was made from"
	}
	return fmt.Errorf("this is %s, not plain text; %s", kind, advice)
}

const pdf = "a PDF file"

func documentKind(raw []byte) string {
	start := bytes.TrimLeft(raw, "\uFEFF \t\r\n")
	starts := func(signature string) bool { return bytes.HasPrefix(start, []byte(signature)) }
	has := func(part string) bool { return bytes.Contains(raw, []byte(part)) }
	zipped, xml := starts("PK\x03\x04"), starts("<?xml")
	switch {
	case starts(`{\rtf`):
		return "an RTF file (rich text)"
	case starts("%PDF-"):
		return pdf
	case zipped && has("word/"), xml && has(`progid="Word.Document"`):
		return "a Word file"
	case bytes.HasPrefix(raw, []byte("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1")):
		return "a Word or other Office file"
	case (zipped || xml) && has("application/vnd.oasis.opendocument"):
		return "an OpenDocument file"
	case zipped && has("Index/Document.iwa"):
		return "a Pages file"
	}
	return ""
}
