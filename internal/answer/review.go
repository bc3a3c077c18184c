package answer

import (
	"cmp"
	"slices"
	"strings"

	"navatlas/internal/audit"
	"navatlas/internal/catalog"
	"navatlas/model"
)

// A Review lists what needs a person, worst first.
type Review struct {
	AsOf  Date   `json:"as_of"`
	Items []Task `json:"items"`
}

// A Task is one thing for a person to look at.
type Task struct {
	Identity
	Problem  Problem      `json:"problem"`
	Message  model.Phrase `json:"message"`
	Action   model.Phrase `json:"action"`
	Evidence []Evidence   `json:"evidence"`
}

// Problem is the sort of a Task.
type Problem string

// The problems.
const (
	Contradiction     Problem = "contradiction"
	StaleCorrection   Problem = "stale-correction"
	UnreadablePrice   Problem = "unreadable-price"
	UnexplainedAmount Problem = "unexplained-amount"
	ChangedDigit      Problem = "changed-digit"
	NoOperator        Problem = "no-operator"
	NoDate            Problem = "no-date"
	MissingSheet      Problem = "missing-sheet"
)

type remedy struct {
	problem       Problem
	title, action model.Phrase
}

// remedies is in order of gravity.
var remedies = []remedy{
	{Contradiction, phrase("Documents that contradict each other", "Widersprüchliche Dokumente"), phrase(
		"Remove the wrong document with ingest --remove, or ingest it again with its true --valid-from date.",
		"Entfernen Sie das falsche Dokument mit ingest --remove, oder lesen Sie es mit dem richtigen Datum (--valid-from) erneut ein.")},
	{StaleCorrection, phrase("Corrections whose source has changed", "Korrekturen, deren Quelle sich geändert hat"), phrase(
		"Check the correction against the source as it is now; then export, edit and ingest the tariff file again.",
		"Prüfen Sie die Korrektur an der jetzigen Quelle; exportieren, bearbeiten und laden Sie dann die Tarifdatei erneut.")},
	{UnreadablePrice, phrase("Unreadable prices", "Nicht lesbare Preise"), phrase(
		"Run query export DIR, write the price into the operator's tariff file, and ingest that file.",
		"Führen Sie query export ORDNER aus, tragen Sie den Preis in die Tarifdatei ein, und lesen Sie diese mit ingest ein.")},
	{UnexplainedAmount, phrase("Unexplained amounts", "Ungeklärte Beträge"), phrase(
		"If the amount bears on a price, add a rule for it to the tariff file from query export, and ingest that file.",
		"Betrifft der Betrag einen Preis, ergänzen Sie eine Regel in der Tarifdatei aus query export, und lesen Sie diese ein.")},
	{ChangedDigit, phrase("Changed digits", "Geänderte Ziffern"), phrase(
		"Compare the figure with the original. If it is wrong, correct the tariff file from query export, and ingest that file.",
		"Vergleichen Sie die Zahl mit dem Original. Ist sie falsch, korrigieren Sie die Tarifdatei aus query export, und lesen Sie diese ein.")},
	{NoOperator, phrase("Documents without an operator", "Dokumente ohne Netzbetreiber"), phrase(
		"Ingest the document again with --operator NAME.",
		"Lesen Sie das Dokument mit --operator NAME erneut ein.")},
	{NoDate, phrase("Documents without a date", "Dokumente ohne Datum"), phrase(
		"Ingest the document again with --valid-from DATE.",
		"Lesen Sie das Dokument mit --valid-from DATUM erneut ein.")},
	{MissingSheet, phrase("Missing price sheets and annexes", "Fehlende Preisblätter und Anlagen"), phrase(
		"Get the sheet from the operator and ingest it. Until then, --set supplies a missing rate.",
		"Beschaffen Sie das Blatt beim Netzbetreiber und lesen Sie es ein. Bis dahin ersetzt --set einen fehlenden Wert.")},
}

// Problems returns the problems, gravest first.
func Problems() []Problem { return each(remedies, func(r remedy) Problem { return r.problem }) }

func (p Problem) gravity() int {
	return slices.IndexFunc(remedies, func(r remedy) bool { return r.problem == p })
}

// Title returns the heading for tasks of this sort.
func (p Problem) Title() model.Phrase { return remedies[p.gravity()].title }

var (
	contradicts    = phrase("{}: two documents of one date disagree, so no price is quoted.", "{}: Zwei Dokumente mit demselben Datum widersprechen sich; es wird kein Preis genannt.")
	unreadable     = phrase("{}: the price could not be read with confidence.", "{}: Der Preis war nicht sicher lesbar.")
	unexplained    = phrase("No rule accounts for {}.", "Keine Regel erklärt {}.")
	digitsRead     = phrase("{} was read as {}: {}.", "{} wurde als {} gelesen: {}.")
	sourceReplaced = phrase("{} corrects {}, which has since arrived with other content.", "{} korrigiert {}, das seither mit anderem Inhalt eingelesen wurde.")
	sourceReread   = phrase("{} corrects {}, which is now extracted differently.", "{} korrigiert {}, das inzwischen anders ausgelesen wird.")
	nameless       = phrase("The document names no operator, so it joins no other.", "Das Dokument nennt keinen Netzbetreiber und wird daher mit keinem anderen verbunden.")
	undated        = phrase("The document has no date, so it counts on every day and gives way to any dated one.", "Das Dokument hat kein Datum; es gilt daher an jedem Tag und tritt hinter jedes datierte zurück.")
)

// Review returns the tasks in the versions that are in force on AsOf or later.
// It needs the tariffs' evidence, amounts and repairs.
func (s Selection) Review(stale []catalog.StaleCorrection) Review {
	review := Review{Date(s.AsOf), []Task{}}
	for _, operator := range s.All() {
		r := reviewer{Entry: operator}
		r.origins()
		r.corrections(stale)
		for _, r.Entry = range operator.versions() {
			if r.ValidFrom >= operator.ValidFrom {
				r.prices(max(s.AsOf, model.Date(r.ValidFrom)))
			}
		}
		review.Items = append(review.Items, r.tasks...)
	}
	slices.SortStableFunc(review.Items, func(a, b Task) int { return a.Problem.gravity() - b.Problem.gravity() })
	return review
}

// A reviewer collects the tasks of one operator, version by version.
type reviewer struct {
	Entry
	tasks []Task
}

// add skips a task that an earlier version had, since versions share documents.
func (r *reviewer) add(problem Problem, message model.Phrase, evidence ...model.Evidence) {
	task := Task{r.Identity, problem, message, remedies[problem.gravity()].action, Cite(evidence)}
	if !slices.ContainsFunc(r.tasks, func(t Task) bool { return t.Message == message && slices.Equal(t.Evidence, task.Evidence) }) {
		r.tasks = append(r.tasks, task)
	}
}

func wholeDocument(t *model.Tariff) model.Evidence {
	return model.Evidence{Document: t.Sources[0].Name, SHA256: t.Sources[0].SHA256}
}

// origins looks at every document, since a missing date may be why one is not in force.
func (r *reviewer) origins() {
	for _, d := range r.Documents {
		if r.Operator == nil {
			r.add(NoOperator, nameless, wholeDocument(d))
		}
		if d.ValidFrom == "" {
			r.add(NoDate, undated, wholeDocument(d))
		}
	}
}

func (r *reviewer) corrections(stale []catalog.StaleCorrection) {
	for _, c := range stale {
		source := model.Evidence{Document: c.Document, SHA256: cmp.Or(c.Successor, c.SHA256)}
		switch {
		case c.OperatorKey != r.Key:
		case c.Successor != "":
			r.add(StaleCorrection, sourceReplaced.With(c.File, c.Document), source)
		default:
			r.add(StaleCorrection, sourceReread.With(c.File, c.Document), source)
		}
	}
}

func (r *reviewer) prices(day model.Date) {
	t := r.Version.Tariff
	for _, c := range t.Charges {
		kind := KindLabel(c.Kind)
		switch {
		case c.Item == model.ItemContradiction:
			r.add(Contradiction, phrase(contradicts.With(kind.EN).EN, contradicts.With(kind.DE).DE), c.Evidence...)
		case c.Status == model.Unreadable:
			r.add(UnreadablePrice, phrase(unreadable.With(kind.EN).EN, unreadable.With(kind.DE).DE), c.Evidence...)
		}
	}
	for _, d := range r.Version.Documents {
		r.figures(d)
	}
	checks := slices.DeleteFunc(audit.Checks(), func(c audit.Check) bool { return c.Name != "missing-document" })
	for _, f := range audit.Run(t, day, checks) {
		if f.Verdict.NeedsAttention() {
			r.add(MissingSheet, f.Message, f.Evidence...)
		}
	}
}

func (r *reviewer) figures(d *model.Tariff) {
	if d.Sources[0].Corrected {
		return // a person has been through this document
	}
	// The amounts of one table row make one task.
	var passages []model.Evidence
	amounts := map[model.Evidence][]string{}
	for _, a := range d.Amounts {
		if a.Use == model.Unexplained {
			passages, amounts[a.Evidence] = appendNew(passages, a.Evidence), appendNew(amounts[a.Evidence], printed(a))
		}
	}
	for _, passage := range passages {
		list := strings.Join(amounts[passage], ", ")
		r.add(UnexplainedAmount, phrase(unexplained.With(list).EN, unexplained.With(strings.ReplaceAll(list, ".", ",")).DE), passage)
	}
	for _, repair := range d.Repairs {
		if repair.Kind == model.RepairDigits {
			at := wholeDocument(d)
			at.Page, at.Line, at.Start, at.End, at.Text = repair.Page, repair.Line, repair.Start, repair.End, repair.From
			r.add(ChangedDigit, digitsRead.With(repair.From, repair.To, repair.Reason), at)
		}
	}
}

func printed(a model.Amount) string {
	switch {
	case a.Net.Valid:
		return euros(a.Net.Decimal) + " €"
	case a.Gross.Valid:
		return euros(a.Gross.Decimal) + " €"
	}
	return "? €"
}
