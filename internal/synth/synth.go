// Package synth invents grid operators and typesets their documents, for
// benchmarks and tests.
//
// [NewOperator] draws a name, a tariff structure and prices from a number, so
// that the same number always gives the same operator and no two share a name.
// The wording comes from the templates beside this file. A [Document] is
// written in any [Format], and [Operator.BlockTotal] is what each must quote.
package synth

import (
	"embed"
	"fmt"
	"math/rand/v2"
	"strings"
	"sync"
	"text/template"

	"github.com/shopspring/decimal"
)

// The structures of a BKZ.
const (
	perKW = iota
	byFuse
	perDwelling
	bkzStructures
)

// An Operator is an invented grid operator. Its prices are net, in cents.
type Operator struct {
	Name, Town string
	Year       int
	BKZ        int // which structure
	IncludedM  int // of the whole length; with none, the metres on the plot are charged

	KW, Dwelling, Base, Metre, Trench, Dunning, Visit int

	seed uint64
}

var (
	townStarts  = strings.Fields("Alten Birken Dorn Eichen Falken Grün Hohen Kirch Linden Mühl Neuen Ober Rosen Schön Tannen Unter Wald Weiden Ziegel Erlen")
	townMiddles = strings.Fields("aar bern diel emm fros gund hass ill jett kess lamm mett nidd oll pess rimm sall tess ulm vell wiss zell brett klos dram")
	townEnds    = strings.Fields("au bach berg brück burg dorf feld furt hagen hausen heim hofen ingen kirchen leben rode stadt stedt tal weiler")
	companies   = []string{"Stadtwerke %s GmbH", "Gemeindewerke %s GmbH", "Netzgesellschaft %s mbH", "Energieversorgung %s AG", "Elektrizitätswerk %s eG"}
)

// NewOperator returns the nth operator. Names repeat only after 10,000.
func NewOperator(n int) Operator {
	r := rand.New(rand.NewPCG(uint64(n), 0))
	between := func(low, high, step int) int { return low + r.IntN((high-low)/step+1)*step }
	starts, ends := len(townStarts), len(townEnds)
	town := townStarts[n%starts] + townMiddles[n/starts/ends%len(townMiddles)] + townEnds[n/starts%ends]
	return Operator{
		Name: fmt.Sprintf(companies[r.IntN(len(companies))], town), Town: town, Year: between(2021, 2025, 1),
		BKZ: n % bkzStructures, IncludedM: []int{0, 10, 12}[n/bkzStructures%3],
		KW: between(2500, 14000, 50), Dwelling: between(6000, 25000, 100),
		Base: between(70000, 260000, 500), Metre: between(3000, 12000, 50), Trench: between(800, 2500, 50),
		Dunning: between(150, 500, 10), Visit: between(3500, 9500, 50), seed: r.Uint64(),
	}
}

// BlockTotal returns the net total in euros for the scenario "block": six
// dwellings (33 kW, 63 A), 5 m in public ground and 10 m on the plot.
func (o Operator) BlockTotal() string {
	bkz := [bkzStructures]int{perKW: 3 * o.KW, byFuse: 9 * o.KW, perDwelling: 3 * o.Dwelling}[o.BKZ]
	metres := 10
	if o.IncludedM > 0 {
		metres = 15 - o.IncludedM
	}
	return decimal.New(int64(bkz+o.Base+metres*o.Metre), -2).StringFixed(2)
}

// Conditions returns the operator's supplementary conditions, which hold no prices.
func (o Operator) Conditions() Document { return o.document("conditions.tmpl") }

// PriceSheet returns the operator's price sheet.
func (o Operator) PriceSheet() Document { return o.document("prices.tmpl") }

//go:embed *.tmpl
var templateFiles embed.FS

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"euros": euros,
		"pair":  func(cents int) string { return euros(cents) + " | " + euros((cents*119+50)/100) },
		"times": func(a, b int) int { return a * b },
	}).ParseFS(templateFiles, "*.tmpl"))
})

// A drafter is what the templates see.
type drafter struct {
	Operator
	random *rand.Rand
}

// OneOf picks a wording.
func (d drafter) OneOf(wordings ...string) string { return wordings[d.random.IntN(len(wordings))] }

func (o Operator) document(name string) Document {
	var text strings.Builder
	if err := templates().ExecuteTemplate(&text, name, drafter{o, rand.New(rand.NewPCG(o.seed, 0))}); err != nil {
		panic(err) // the templates are part of the package
	}
	return parse(text.String())
}

// euros prints an amount below a million the German way.
func euros(cents int) string {
	if cents >= 100_000 {
		return fmt.Sprintf("%d.%03d,%02d €", cents/100_000, cents/100%1000, cents%100)
	}
	return fmt.Sprintf("%d,%02d €", cents/100, cents%100)
}
