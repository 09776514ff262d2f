package progress

import (
	"maps"
	"slices"
	"strings"
)

// A lesson that is played from a file is saved under "file:" and its whole path. That would tell a
// reader of an export about the machine, and match nothing on another. So an export has only the path's end.

// pathIn gives the path in a key, with forward slashes, and whether it is whole. It is "" for other keys.
func pathIn(key string) (path string, whole bool) {
	path, found := strings.CutPrefix(key, filePrefix)
	if !found {
		return "", false
	}
	path = strings.ReplaceAll(path, `\`, "/")
	return path, strings.HasPrefix(path, "/") || strings.Index(path, ":/") == 1
}

// standsFor reports whether the key short is the end of the whole path in key.
func standsFor(short, key string) bool {
	end, endIsWhole := pathIn(short)
	path, whole := pathIn(key)
	return whole && !endIsWhole && end != "" && strings.HasSuffix(path, "/"+end)
}

// keysFor is the keys that short may stand for.
func (p Progress) keysFor(short string) []string {
	keys := slices.Collect(maps.Keys(p.Lessons))
	return slices.DeleteFunc(keys, func(key string) bool { return !standsFor(short, key) })
}

// portable keeps of each path the file's name, and only such folders as tell it from the others.
func (p Progress) portable() Progress {
	shortened := p
	shortened.Learner = "" // an export has a name of its own
	for key := range p.Lessons {
		path, whole := pathIn(key)
		if !whole {
			continue
		}
		parts := strings.Split(path, "/")
		var short string
		for from := len(parts) - 1; from > 0; from-- {
			short = filePrefix + strings.Join(parts[from:], "/")
			if len(p.keysFor(short)) == 1 {
				break
			}
		}
		shortened = shortened.moved(key, short)
	}
	if _, whole := pathIn(shortened.Last); whole {
		shortened.Last = ""
	}
	return shortened
}

// portableTo is [Progress.portable], but with the whole path that a key stands for in local, if there is just one.
func (p Progress) portableTo(local Progress) Progress {
	p = p.portable()
	for short := range p.Lessons {
		if keys := local.keysFor(short); len(keys) == 1 {
			p = p.moved(short, keys[0])
		}
	}
	return p
}

// Claim gives a lesson that is played from a file any imported work on a file of that name.
func (s *Store) Claim(key string) {
	for short := range s.progress.Lessons {
		if standsFor(short, key) {
			s.Move(short, key)
		}
	}
}
