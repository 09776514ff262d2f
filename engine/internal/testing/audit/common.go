package audit

// commonRules cover the words that several systems have outside the standards.
func commonRules() []rule {
	return []rule{
		says(`which is the rest of %q`, value(before(1).text)),
		says(`is asked for a pause of %n ms`, value(before(0).unsigned)),
	}
}
