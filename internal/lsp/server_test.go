package lsp

import (
	"errors"
	"io"
	"strings"
	"testing"
)

func TestLifecycle(t *testing.T) {
	s := connect(t)
	s.tell("textDocument/didOpen", `{"textDocument":{"uri":"early","text":"?"}}`)
	s.wantFailure(s.ask("shutdown", null), notInitialized)
	s.wantFailure(s.ask("initialize", "3"), invalidParams)
	s.ask("initialize", `{"capabilities":{"textDocument":[]},"initializationOptions":[]}`)
	s.wantFailure(s.ask("initialize", "{}"), invalidRequest)
	s.want(string(s.ask("shutdown", null).Result), null)
	s.wantFailure(s.ask("textDocument/hover", "{}"), invalidRequest)
	s.tell("exit", null)
	if err := <-s.done; err != nil {
		t.Error(err)
	}
}

func TestEndings(t *testing.T) {
	initialize := framed(`{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}`)
	shutdown, exit := framed(`{"jsonrpc":"2.0","id":2,"method":"shutdown"}`), framed(`{"jsonrpc":"2.0","method":"exit"}`)
	for input, want := range map[string]error{
		"": ErrNoShutdown, exit: ErrNoShutdown, initialize + exit: ErrNoShutdown, initialize + shutdown[:30]: ErrNoShutdown,
		initialize + shutdown: nil, initialize + shutdown + exit: nil,
	} {
		if err := Serve(strings.NewReader(input), io.Discard, Options{}); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", input, err, want)
		}
	}
}

func TestGoesOnAfterMalformedMessages(t *testing.T) {
	s := start(t, "{}")
	s.open("int x;")
	hover := func(params string) string {
		return framed(`{"jsonrpc":"2.0","id":"a","method":"textDocument/hover"` + params + `}`)
	}
	for _, c := range []struct {
		raw  string
		code errorCode
	}{
		{framed("{"), parseError},
		{framed(""), parseError},
		{"Content-Length: many\r\n\r\n{\"a\":1}", parseError},
		{"Content-Length: -1\r\n\r\n", parseError},
		{"Content-Length: 99999999999\r\n\r\n", parseError},
		{"Content-Type: text\r\n\r\n{}", parseError},
		{"Content-Length: 3\r\n\r\n{\"a\":1}", parseError},
		{framed("[]"), invalidRequest},
		{framed(null), invalidRequest},
		{framed(`{"id":1,"method":"shutdown"}`), invalidRequest},
		{framed(`{"jsonrpc":"2.0","id":1,"method":5}`), invalidRequest},
		{framed(`{"jsonrpc":"2.0","id":{},"method":"shutdown"}`), invalidRequest},
		{framed(`{"jsonrpc":"2.0","id":1,"method":"$/nothing"}`), methodNotFound},
		{hover(""), invalidParams},
		{hover(`,"params":{` + inFile + `}`), invalidParams},
		{hover(`,"params":{` + inFile + `,"position":{"line":-1}}`), invalidParams},
		{hover(`,"params":{"textDocument":{"uri":"closed"},"position":{}}`), invalidParams},
	} {
		s.write(c.raw)
		s.wantFailure(s.next(), c.code)
		s.want(s.hoverAt(0, 4), "variable x: int")
	}

	s.tell("$/cancelRequest", `{"id":1}`)
	s.write(framed(`{"jsonrpc":"2.0","id":1,"result":null}`))
	s.tell("textDocument/didChange", `{"contentChanges":3}`)
	s.want(s.next().Method, "window/logMessage")
}

func TestSetting(t *testing.T) {
	s := start(t, `{"initializationOptions":{"semantic":false}}`)
	s.want(s.open("int x = y;"), "")
	s.want(s.hoverAt(0, 4), "variable x: int")
	s.tell("workspace/didChangeConfiguration", `{"settings":{"minic":{"semantic":true}}}`)
	s.want(s.published(), "undeclared-name 0:8-0:9")
	s.tell("workspace/didChangeConfiguration", `{"settings":{"semantic":"no","minic":[]}}`)
	s.want(s.hoverAt(0, 4), "variable x: int")
	s.tell("workspace/didChangeConfiguration", `{"settings":{"semantic":false}}`)
	s.want(s.published(), "")
}
