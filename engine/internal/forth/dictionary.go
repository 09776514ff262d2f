package forth

// dictionary is the index of the words. Their headers and bodies are in memory.
type dictionary struct {
	words       []*Word          // oldest first, including hidden ones
	names       map[string]*Word // the newest of each name, by key
	byXT        map[Addr]*Word
	ignoresCase bool
	systemEnd   Addr // where the dialect's own words end; HERE may not go below it
}

func newDictionary(ignoresCase bool) dictionary {
	return dictionary{
		names:       make(map[string]*Word, 512),
		byXT:        make(map[Addr]*Word, 512),
		ignoresCase: ignoresCase,
	}
}

func (d *dictionary) key(name string) string {
	if d.ignoresCase {
		return Upper(name)
	}
	return name
}

// Find is the newest visible word with this name, or nil.
func (d *dictionary) Find(name string) *Word {
	word := d.names[d.key(name)]
	for word != nil && word.Hidden {
		word = word.older
	}
	return word
}

// Words is every visible word, oldest first.
func (d *dictionary) Words() []*Word {
	var words []*Word
	for _, word := range d.words {
		if !word.Hidden {
			words = append(words, word)
		}
	}
	return words
}

// Latest is the word made last.
func (d *dictionary) Latest() *Word { return d.words[len(d.words)-1] }

// Address is the body of the system's own word with this name, whatever a
// program has defined since; zero if there is none.
func (d *dictionary) Address(name string) Addr {
	for word := d.names[d.key(name)]; word != nil; word = word.older {
		if word.System {
			return word.Body
		}
	}
	return 0
}

func (d *dictionary) versions(name string) []*Word {
	var words []*Word
	for word := d.names[d.key(name)]; word != nil; word = word.older {
		if !word.Hidden {
			words = append(words, word)
		}
	}
	return words
}

func (d *dictionary) add(word *Word) {
	if word.Name != "" {
		word.older = d.names[d.key(word.Name)]
		d.names[d.key(word.Name)] = word
	}
	d.words = append(d.words, word)
	d.byXT[word.XT] = word
}

// forget hides word and everything defined after it.
func (d *dictionary) forget(word *Word) {
	for _, gone := range d.words[word.index:] {
		if d.byXT[gone.XT] == gone {
			delete(d.byXT, gone.XT)
		}
		gone.Hidden = true
	}
	for _, gone := range d.words[word.index:] {
		if survivor := d.Find(gone.Name); survivor != nil {
			d.names[d.key(gone.Name)] = survivor
		} else {
			delete(d.names, d.key(gone.Name))
		}
	}
}
