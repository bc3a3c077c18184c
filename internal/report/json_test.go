package report

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"
)

func TestJSONIsLaidOutAsTheStandardLibraryDoes(t *testing.T) {
	for _, value := range []string{
		`null`, `-1.5`, `""`, `[]`, `{}`, `[[],{},[[1,true]]]`,
		`{"a:":{"b,":[{"c":"{[\"]},\\"}],"d":{}},"ü":"„<&>“ 𝄞\n"}`,
	} {
		var got, want bytes.Buffer
		if err := writeJSON(&got, json.RawMessage(value)); err != nil {
			t.Fatal(err)
		}
		if err := json.Indent(&want, []byte(value+"\n"), "", "  "); err != nil || got.String() != want.String() {
			t.Errorf("got %s, want %s (%v)", &got, &want, err)
		}
	}
}

func TestJSONEscapesWhatSteersATerminal(t *testing.T) {
	var got strings.Builder
	if err := writeJSON(&got, "ä\u009b\u202e\x7f\x1bz"); err != nil || got.String() != `"ä\u009b\u202e\u007f\u001bz"`+"\n" {
		t.Errorf("got %s (%v)", &got, err)
	}
}
