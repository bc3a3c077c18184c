package web

import (
	"net/http"
	"reflect"
	"strings"

	"github.com/shopspring/decimal"

	"navatlas/internal/answer"
	"navatlas/internal/audit"
	"navatlas/internal/cli"
	"navatlas/internal/request"
	"navatlas/model"
)

// The parts of OpenAPI 3.1 that are used. The description is derived from the
// endpoints and the types of their results, so it cannot fall behind them.
type (
	openAPI struct {
		Version    string              `json:"openapi"`
		Info       apiInfo             `json:"info"`
		Paths      map[string]pathItem `json:"paths"`
		Components components          `json:"components"`
	}
	apiInfo struct {
		Title       string `json:"title"`
		Version     string `json:"version"`
		Description string `json:"description"`
	}
	pathItem struct {
		Get operation `json:"get"`
	}
	operation struct {
		ID         string              `json:"operationId"`
		Summary    string              `json:"summary"`
		Parameters []parameter         `json:"parameters"`
		Responses  map[string]response `json:"responses"`
	}
	parameter struct {
		Name        string  `json:"name"`
		In          string  `json:"in"`
		Description string  `json:"description"`
		Required    bool    `json:"required,omitempty"`
		Schema      *schema `json:"schema"`
	}
	response struct {
		Description string             `json:"description"`
		Content     map[string]content `json:"content"`
	}
	content struct {
		Schema *schema `json:"schema,omitempty"`
	}
	components struct {
		Schemas map[string]*schema `json:"schemas"`
	}
	schema struct {
		Ref         string             `json:"$ref,omitempty"`
		AnyOf       []*schema          `json:"anyOf,omitempty"`
		Type        string             `json:"type,omitempty"`
		Format      string             `json:"format,omitempty"`
		Description string             `json:"description,omitempty"`
		Enum        []string           `json:"enum,omitempty"`
		Items       *schema            `json:"items,omitempty"`
		Properties  map[string]*schema `json:"properties,omitempty"`
		Required    []string           `json:"required,omitempty"`
		Values      *schema            `json:"additionalProperties,omitempty"`
	}
)

const schemaPrefix = "#/components/schemas/"

func serveOpenAPI(w http.ResponseWriter, _ *http.Request) { sendJSON(w, http.StatusOK, describeAPI()) }

func describeAPI() openAPI {
	api := openAPI{
		Version: "3.1.0", Paths: map[string]pathItem{}, Components: components{map[string]*schema{}},
		Info: apiInfo{"navatlas", cli.Version(), "Grid connection prices under the NAV. Each path answers with the JSON of the query " +
			"command of its name, and takes that command's flags as parameters. An amount that is not known is null, never zero."},
	}
	c := api.Components
	failure := map[string]content{jsonType: {c.schemaOf(reflect.TypeFor[errorResult]())}}
	for _, e := range endpoints() {
		results := &schema{AnyOf: each(e.results, c.schemaOf)}
		if len(e.results) == 1 {
			results = results.AnyOf[0]
		}
		success := map[string]content{}
		for _, f := range fileFormats {
			success[f.mediaType] = content{}
		}
		success[jsonType] = content{results}
		api.Paths["/api/"+e.name] = pathItem{operation{e.name, e.summary.EN, each(e.inputs, parameterOf), map[string]response{
			"200":     {"The result, in the format that was asked for.", success},
			"400":     {"A parameter was refused.", failure},
			"default": {"The catalogue could not be read, or the server is too busy.", failure},
		}}}
	}
	return api
}

func parameterOf(in request.Input) parameter {
	// A number is text too, since it may be typed the German way.
	s := &schema{Type: "string", Enum: in.Choices}
	if in.Kind == request.Switch {
		s.Type = "boolean"
	}
	if in.Repeatable {
		s = &schema{Type: "array", Items: s}
	}
	return parameter{Name: in.Name, In: "query", Description: in.Help.EN, Required: in.Name == wordsParameter, Schema: s}
}

func orNull(s *schema) *schema { return &schema{AnyOf: []*schema{s, {Type: "null"}}} }

func enum[T ~string](values ...T) *schema {
	return &schema{Type: "string", Enum: each(values, func(v T) string { return string(v) })}
}

// schemaOf describes the JSON of a type, and adds the structs in it to the components.
func (c components) schemaOf(t reflect.Type) *schema {
	switch t {
	case reflect.TypeFor[answer.Money]():
		return orNull(&schema{Type: "string", Format: "decimal", Description: "Euros with two decimals; a rate may have up to four."})
	case reflect.TypeFor[decimal.NullDecimal]():
		return orNull(&schema{Type: "string", Format: "decimal"})
	case reflect.TypeFor[answer.Date]():
		return orNull(&schema{Type: "string", Format: "date"})
	case reflect.TypeFor[model.Phrase]():
		return &schema{Type: "string"}
	case reflect.TypeFor[model.Status]():
		return enum(model.Priced, model.FormulaOnly, model.OnRequest, model.AtCost, model.NeedsInput, model.NotStated, model.Unreadable)
	case reflect.TypeFor[audit.Verdict]():
		return enum(audit.Verdicts()...)
	case reflect.TypeFor[answer.Evidence]():
		return c.object("Evidence", reflect.TypeFor[answer.EvidenceJSON]())
	case reflect.TypeFor[errorResult]():
		return c.object("Error", t)
	}
	switch t.Kind() {
	case reflect.Pointer:
		return orNull(c.schemaOf(t.Elem()))
	case reflect.Slice:
		return &schema{Type: "array", Items: c.schemaOf(t.Elem())}
	case reflect.Map:
		return &schema{Type: "object", Values: c.schemaOf(t.Elem())}
	case reflect.Struct:
		return c.object(t.Name(), t)
	case reflect.Bool:
		return &schema{Type: "boolean"}
	case reflect.Int:
		return &schema{Type: "integer"}
	default:
		return &schema{Type: "string"}
	}
}

func (c components) object(name string, t reflect.Type) *schema {
	if c.Schemas[name] == nil {
		c.Schemas[name] = &schema{Type: "object", Properties: map[string]*schema{}}
		c.addFields(c.Schemas[name], t)
	}
	return &schema{Ref: schemaPrefix + name}
}

func (c components) addFields(object *schema, t reflect.Type) {
	for f := range t.Fields() {
		switch name, options, _ := strings.Cut(f.Tag.Get("json"), ","); {
		case name == "" && f.Anonymous:
			c.addFields(object, f.Type)
		case name != "" && name != "-":
			object.Properties[name] = c.schemaOf(f.Type)
			if options == "" {
				include(&object.Required, name)
			}
		}
	}
}
