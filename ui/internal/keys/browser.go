package keys

// ForBrowser is the table for a page. Browsers keep Ctrl+T, Ctrl+W and Ctrl+N, and a page
// can neither quit nor be suspended. It has keys for what the command line does elsewhere.
func ForBrowser() Map {
	k := New()
	k.inBrowser = true
	k.Quit = as(k.Quit, "home")
	k.Interrupt = as(k.Interrupt, "home, even while typing; with text selected, copy it")
	k.Suspend.Unbind()
	k.Clear.Unbind()
	k.NewLine.SetHelp("Shift+Enter", k.NewLine.Help().Desc)
	k.StepThrough.SetHelp("Ctrl+Y", k.StepThrough.Help().Desc)
	k.Hint.SetHelp("Ctrl+Y", k.Hint.Help().Desc)
	k.EraseWord.SetHelp("Ctrl+Backspace", k.EraseWord.Help().Desc)
	k.SaveFile = as(k.SaveFile, "download the lines as a .fs file")
	k.Handout = as(k.Handout, "download the rows or the steps as a Markdown handout")
	k.Worksheet = as(k.Worksheet, "download it as a worksheet")
	k.Printable = as(k.Printable, "download the worksheet as a page to print")

	k.Link = Bind("L", "copy a link to what is on screen", "L")
	k.LinkKey = Bind("Ctrl+K", "copy that link, even while typing", "ctrl+k")
	k.Toolbar = Bind("F2", "go to the page's buttons: type size, screen reader", "f2")
	k.Export = Bind("E", "export your work as a file, to carry or hand in", "E")
	k.Import = Bind("I", "import such a file", "I")
	k.Unimport = Bind("U", "undo the last import, or redo it", "U")
	return k
}
