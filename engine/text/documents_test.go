package text

import (
	"archive/zip"
	"strings"
	"testing"
)

func zipped(t *testing.T, name, content string) string {
	t.Helper()
	var archive strings.Builder
	w := zip.NewWriter(&archive)
	file, err := w.CreateHeader(&zip.FileHeader{Name: name})
	if err == nil {
		_, err = file.Write([]byte(content))
	}
	if err != nil || w.Close() != nil {
		t.Fatal("the archive cannot be made")
	}
	return archive.String()
}

func TestADocumentIsKnownByItsContent(t *testing.T) {
	for _, c := range []struct{ content, want string }{
		{`{\rtf1\ansi # Title\par}`, "RTF"},
		{"%PDF-1.7\n", "PDF"},
		{zipped(t, "word/document.xml", "<w:document/>"), "a Word file"},
		{zipped(t, "word/media/image1.png", strings.Repeat("x", 2*MaxSize)), "a Word file"},
		{zipped(t, "mimetype", "application/vnd.oasis.opendocument.text"), "OpenDocument"},
		{"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\x00\x00", "Word"},
		{zipped(t, "notes.txt", "x"), "binary data"},
	} {
		_, err := Read(strings.NewReader(c.content))
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.20q gives %v; want %s", c.content, err, c.want)
		}
	}
	_, err := Read(strings.NewReader(`RTF starts with {\rtf, and PDF with %PDF-.`))
	if err != nil {
		t.Error(err)
	}
}
