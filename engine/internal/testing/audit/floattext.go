package audit

// floatTextRules check the steps that read a float from text, or lay one out.
func floatTextRules() []rule {
	return []rule{
		says(`lays the float out as %q`, value(after(0).text)),
		says(`^The text still to read is %q`, value(after(0).text)),
		says(`^The run of decimal digits is %q, and after it comes %q`, value(after(2).text), value(after(0).text)),
		says(`^The sign is (?:(minus)|plus), and after it comes %q`, condition(after(0).set), value(after(1).text)),
		says(`^The power of ten is %n, and after it comes %q`, value(after(0).signed), value(after(1).text)),
		says(`^The digits %q and %q are joined by a point, and the exponent is %n`,
			value(before(3).text), value(before(1).text), value(before(0).signed)),
	}
}
