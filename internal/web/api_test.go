package web

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"navatlas/internal/testenv"
)

func TestTheAPIAnswersAsTheCommandsDoAndAsItIsDescribed(t *testing.T) {
	db := sampleCatalogue(t)
	s := serve(t, db, nil)
	var api openAPI
	check(t, json.Unmarshal([]byte(s.get("/api/openapi.json").body), &api))
	tested := map[string]bool{}

	for _, address := range []string{
		"operators", "versions", "checks", "review", "show?operator=e", "search?q=Baukostenzuschuss&limit=3&all-versions",
		"compare?dwellings=6&private-m=10", "compare?scenario=business&set=Birken:BKZsp=12,5&option=estate=new&joint&as-of=1.1.2027",
		"compare?scenario=house&sweep=dwellings=1:3:1&operator=Ahorn", "compare?scenario=block&format=csv-de&explain",
		"fees", "fees?format=markdown", "audit", "audit?all&check=payment-term", "stats?scenario=block",
		"diff?operator=Ahorn&as-of=2027-06-01", "diff?operator=Ahorn&operator=Birken&power-kw=50",
	} {
		command, query, _ := strings.Cut(address, "?")
		args := []string{command, "--db", db, "--format", "json"}
		if !strings.Contains(query, "as-of") {
			args = append(args, "--as-of", today)
		}
		for pair := range strings.FieldsFuncSeq(query, func(r rune) bool { return r == '&' }) {
			args = append(args, strings.TrimPrefix("--"+pair, "--q="))
		}
		got, want := s.get("/api/"+address), testenv.Run(t, "query", args...)
		if got.status != http.StatusOK || want.Status != 0 || got.body != want.Stdout {
			t.Errorf("%s differs from the command:\n%.400s\n%.400s%s", address, got.body, want.Stdout, want.Stderr)
		}
		if !strings.Contains(query, "format") {
			var result any
			check(t, json.Unmarshal([]byte(got.body), &result))
			if err := api.fits(result, api.Paths["/api/"+command].Get.Responses["200"].Content[jsonType].Schema); err != nil {
				t.Errorf("%s is not as described: %.400v", address, err)
			}
			tested[command] = true
		}
	}
	if untested := len(api.Paths) - len(tested); untested != 0 {
		t.Errorf("%d endpoints were not compared", untested)
	}
}

// fits is stricter than JSON Schema: a field that is not described is an error.
func (api openAPI) fits(value any, s *schema) (err error) {
	if s.Ref != "" {
		return api.fits(value, api.Components.Schemas[strings.TrimPrefix(s.Ref, schemaPrefix)])
	}
	for _, alternative := range s.AnyOf {
		if err = api.fits(value, alternative); err == nil {
			return nil
		}
	}
	if err != nil {
		return err
	}
	kind := "null"
	switch value := value.(type) {
	case bool:
		kind = "boolean"
	case float64:
		kind = "integer"
	case string:
		if kind = "string"; s.Enum != nil && !slices.Contains(s.Enum, value) {
			return fmt.Errorf("%q is not listed", value)
		}
	case []any:
		kind = "array"
		for i := 0; i < len(value) && s.Items != nil && err == nil; i++ {
			err = api.fits(value[i], s.Items)
		}
	case map[string]any:
		kind, err = "object", api.fieldsFit(value, s)
	}
	if kind != s.Type {
		return fmt.Errorf("%s is not %s", kind, s.Type)
	}
	return err
}

func (api openAPI) fieldsFit(object map[string]any, s *schema) error {
	for _, name := range s.Required {
		if _, ok := object[name]; !ok {
			return fmt.Errorf("%s is missing", name)
		}
	}
	for name, value := range object {
		described := s.Properties[name]
		if described == nil {
			described = s.Values
		}
		if described == nil {
			return fmt.Errorf("%s is not described", name)
		}
		if err := api.fits(value, described); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

func TestTheAPINamesABadParameter(t *testing.T) {
	s := serve(t, sampleCatalogue(t), nil)
	for address, parameter := range map[string]string{
		"compare?dwellings=-1": "dwellings", "compare?private_m=10": "private_m", "compare?requests=plots.csv": "requests",
		"compare?sweep=dwellings=1:9999:1": "sweep", "compare?" + strings.Repeat("scenario=house&", 4): "scenario",
		"fees?set=Nonsense=1": "set", "fees?dwellings=1": "dwellings", "operators?as-of=31.02.2025": "as-of", "operators?format=pdf": "format",
		"audit?all=perhaps": "all", "search": "q", "search?q=x&limit=-1": "limit", "diff": "operator", "diff?operator=Ahorn&from=1999-01-01": "from",
	} {
		r := s.get("/api/" + address)
		var result errorResult
		check(t, json.Unmarshal([]byte(r.body), &result))
		if r.status != http.StatusBadRequest || result.Parameter == nil || *result.Parameter != parameter || !strings.HasPrefix(result.Error, parameter+": ") {
			t.Errorf("%s: %d %s", address, r.status, r.body)
		}
	}
	if r := s.get("/api/nothing"); r.status != http.StatusNotFound || !json.Valid([]byte(r.body)) {
		t.Errorf("an unknown endpoint: %d %s", r.status, r.body)
	}
}

func TestTheWorkbookHoldsThePagesRequest(t *testing.T) {
	s := serve(t, sampleCatalogue(t), url.Values{"as-of": {"01.02.2027"}})
	r := s.get(s.open(fortyKW + "&operator=Ahorn").href(`.downloads a:contains("Excel")`))
	if got := r.header.Get("Content-Disposition"); got != "attachment; filename=navatlas-compare-2027-02-01.xlsx" {
		t.Errorf("it is sent as %q", got)
	}
	book, err := excelize.OpenReader(strings.NewReader(r.body))
	check(t, err)
	rows := must[[][]string](t)(book.GetRows(book.GetSheetName(0), excelize.Options{RawCellValue: true}))
	if len(rows) != 2 || !slices.ContainsFunc(rows[1], func(cell string) bool { return strings.TrimSuffix(cell, ".00") == "2300" }) {
		t.Errorf("rows: %q", rows)
	}
}
