package report

import (
	"bytes"
	"encoding/json"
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
