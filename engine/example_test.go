package engine_test

import (
	"fmt"
	"log"
	"os"

	"github.com/forthnum/forthnum/engine"
)

// Record a conversion, and visit each character that it holds.
func Example() {
	run, err := engine.Program{Kind: engine.Out, Text: "-1234", Picture: "money"}.Record(engine.RecordLimit)
	if err != nil {
		log.Fatal(err)
	}
	cursor := run.Cursor()
	for cursor.FindDigit(engine.Forwards) {
		fmt.Printf("%7s  with %s to go\n", cursor.State().Held, cursor.Number())
	}
	cursor.FindDigit(engine.Backwards)
	fmt.Println(cursor.State().Note())
	// Output:
	//       4  with 123 to go
	//      34  with 12 to go
	//     .34  with 12 to go
	//    2.34  with 1 to go
	//   12.34  with 0 to go
	//  $12.34  with 0 to go
	// -$12.34  with 0 to go
	// C! stores "$" at PAD-6. The text now reads "$12.34".
}

func ExampleProgram_Eval() {
	gforth, err := engine.DialectNamed("gforth")
	if err != nil {
		log.Fatal(err)
	}
	_, err = (engine.Program{Dialect: gforth, Text: "$FF . %101 ."}).Eval(os.Stdout, engine.EvalLimit)
	if err != nil {
		log.Fatal(err)
	}
	// Output: 255 5
}
