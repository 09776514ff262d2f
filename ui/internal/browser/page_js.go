package main

import (
	"encoding/json"
	"errors"
	"syscall/js"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/screens"
)

// event is something that happened in the page. The first is the start.
type event struct {
	Kind          string
	Text, Link    string
	Columns, Rows int
	Animate       bool
	Course        map[string]string
}

func (e event) size() tea.Msg { return tea.WindowSizeMsg{Width: e.Columns, Height: e.Rows} }

// request is something for the page to do. Saved files are text, and nil if they do not exist.
type request struct {
	Kind     string  `json:"kind"`
	Name     string  `json:"name"`
	Text     *string `json:"text"`
	Expected *string `json:"expected"`
	Bytes    []byte  `json:"bytes"`
}

type reply struct {
	Error string
	Done  bool
	Name  string
	Text  *string
	Bytes []byte
}

// page implements [screens.Page], and takes the frames.
type page struct {
	host     js.Value
	reported string
}

func connect() *page { return &page{host: js.Global().Get("forthnumHost")} }

func (p *page) write(output string) { p.host.Call("write", output) }

func (p *page) report(state screens.PageState) {
	encoded, _ := json.Marshal(state) // it has only text and flags
	if string(encoded) != p.reported {
		p.reported = string(encoded)
		p.host.Call("report", p.reported)
	}
}

func (p *page) fail(err error) { p.host.Call("fail", err.Error()) }

// await calls a method of the host, and waits for the JSON that it answers with.
func await[Answer any](p *page, method string, argument []byte) Answer {
	answered := make(chan string, 1)
	callback := js.FuncOf(func(_ js.Value, args []js.Value) any {
		answered <- args[0].String()
		return nil
	})
	defer callback.Release()
	p.host.Call(method, callback, string(argument))
	var answer Answer
	err := json.Unmarshal([]byte(<-answered), &answer)
	if err != nil {
		panic("the page's answer to " + method + " cannot be read: " + err.Error())
	}
	return answer
}

func (p *page) nextEvent() event { return await[event](p, "nextEvent", nil) }

func (p *page) ask(r request) (reply, error) {
	encoded, _ := json.Marshal(r) // it has only text and bytes
	answer := await[reply](p, "ask", encoded)
	if answer.Error != "" {
		return reply{}, errors.New(answer.Error)
	}
	return answer, nil
}

func asText(content []byte) *string {
	if content == nil {
		return nil
	}
	return new(string(content))
}

func (p *page) Get(name string) ([]byte, error) {
	answer, err := p.ask(request{Kind: "get", Name: name})
	if answer.Text == nil {
		return nil, err
	}
	return []byte(*answer.Text), nil
}

func (p *page) Swap(name string, expected, content []byte) (bool, error) {
	answer, err := p.ask(request{Kind: "swap", Name: name, Expected: asText(expected), Text: asText(content)})
	return answer.Done, err
}

func (p *page) Download(file screen.File) {
	_, _ = p.ask(request{Kind: "download", Name: file.Name, Bytes: file.Content}) // a browser tells no page how it went
}

func (p *page) PickFile() (screen.File, error) {
	answer, err := p.ask(request{Kind: "pick"})
	return screen.File{Name: answer.Name, Content: answer.Bytes}, err
}

func (p *page) CopyLink(fragment string) bool {
	answer, _ := p.ask(request{Kind: "copy", Text: &fragment}) // an error is a failure like any other
	return answer.Done
}
