package audit

func keyboardRules() []rule {
	return []rule{
		says(`puts what is typed at %a`, address(before(1))),
		says(`and echoes %q`, value(printed)),
		says(`finds (?:(a)|no) keystroke waiting`, condition(after(0).set)),
	}
}
