// Package common holds what all the dialects say alike.
package common

import _ "embed"

// Notes annotates DECIMAL, HEX and the named pictures; it is for a Dialect's Notes.
//
//go:embed notes.txt
var Notes string
