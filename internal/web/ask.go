package web

import (
	"cmp"
	"math"
	"strconv"

	"navatlas/internal/answer"
	"navatlas/internal/report"
	"navatlas/internal/request"
	"navatlas/model"
)

// maxQuotes is below the command's limit, since several requests are answered at once.
const maxQuotes = 25_000

func selected(show func(answer.Selection) report.Report) func(*visit) (report.Report, error) {
	return func(v *visit) (report.Report, error) {
		s, err := v.selection()
		return show(s), err
	}
}

var (
	tooManyQuotes    = phrase("this would be more than {} quotes; choose fewer steps or operators", "das wären mehr als {} Berechnungen; wählen Sie weniger Schritte oder Netzbetreiber")
	tooManyScenarios = phrase("at most {} can be given", "höchstens {} sind möglich")
	oneOrTwo         = phrase("name one operator to compare its versions, or two to compare them", "nennen Sie einen Netzbetreiber für seine Fassungen oder zwei für ihren Vergleich")
)

func askCompare(v *visit) (report.Report, error) {
	explain, errExplain := v.isSet(explainParameter)
	s, errScope := v.selection()
	// Each scenario multiplies the sweep before the quotes can be counted.
	if presets := request.Presets(); len(v.values[request.Scenario]) > len(presets) {
		return report.Report{}, request.Refuse(request.Scenario, tooManyScenarios, strconv.Itoa(len(presets)))
	}
	requests, err := request.ParseSeries(v.values)
	if err := cmp.Or(errExplain, errScope, err); err != nil {
		return report.Report{}, err
	}
	if !request.IsSeries(v.values) {
		comparison, err := s.Compare(requests[0])
		return report.Compare(comparison, explain), err
	}
	if len(requests)*len(s.InForce) > maxQuotes {
		return report.Report{}, request.Refuse(request.Sweep, tooManyQuotes, strconv.Itoa(maxQuotes))
	}
	series, err := s.CompareSeries(requests)
	return report.Series(series, explain), err
}

// question returns the operators and the one request that the parameters describe.
func (v *visit) question() (answer.Selection, request.Request, error) {
	s, errScope := v.selection()
	r, err := request.Parse(v.values)
	return s, r, cmp.Or(errScope, err)
}

func askFees(v *visit) (report.Report, error) {
	explain, errExplain := v.isSet(explainParameter)
	s, r, err := v.question()
	if err := cmp.Or(errExplain, err); err != nil {
		return report.Report{}, err
	}
	fees, err := s.Fees(r)
	return report.Fees(fees, explain), err
}

func askStats(v *visit) (report.Report, error) {
	s, r, err := v.question()
	if err != nil {
		return report.Report{}, err
	}
	stats, err := s.Stats(r)
	return report.Stats(stats), err
}

func askShow(v *visit) (report.Report, error) {
	explain, errExplain := v.isSet(explainParameter)
	s, err := v.selection()
	return report.Show(s.Show(), explain), cmp.Or(errExplain, err)
}

func askDiff(v *visit) (report.Report, error) {
	from, errFrom := v.date(answer.FromInput)
	to, errTo := v.date(answer.ToInput)
	requests, errRequests := request.ParseOrPresets(v.values)
	s, err := v.selection()
	if err := cmp.Or(errFrom, errTo, errRequests, err); err != nil {
		return report.Report{}, err
	}
	var diff answer.Diff
	switch names := v.values[request.Operator]; len(names) {
	case 1:
		if v.Value(request.AsOf) != "" {
			to = cmp.Or(to, s.AsOf)
		}
		diff, err = s.DiffVersions(names[0], from, to, requests)
	case 2:
		diff, err = s.DiffOperators(names[0], names[1], from, to, requests)
	default:
		err = request.Refuse(request.Operator, oneOrTwo)
	}
	return report.Diff(diff), err
}

func (v *visit) date(name string) (model.Date, error) {
	if v.Value(name) == "" {
		return "", nil
	}
	return request.ParseDate(name, v.Value(name))
}

func askAudit(v *visit) (report.Report, error) {
	all, errAll := v.isSet(allParameter)
	summary, errSummary := v.isSet(summaryParameter)
	checks, errChecks := answer.SelectChecks(v.values[answer.CheckInput])
	s, err := v.selection()
	if err := cmp.Or(errAll, errSummary, errChecks, err); err != nil {
		return report.Report{}, err
	}
	return report.Audit(s.Audit(checks, all), summary), nil
}

func askChecks(v *visit) (report.Report, error) {
	checks, err := answer.SelectChecks(v.values[answer.CheckInput])
	return report.Checks(answer.Checks(checks)), err
}

func askSearch(v *visit) (report.Report, error) {
	limit, errLimit := v.whole(limitParameter, 0, math.MaxUint16, 100)
	offset, errOffset := v.whole(offsetParameter, 0, math.MaxInt32, 0)
	if err := cmp.Or(errLimit, errOffset); err != nil {
		return report.Report{}, err
	}
	found, err := v.search(offset, limit)
	return report.Search(found), err
}

func askReview(v *visit) (report.Report, error) {
	review, err := v.review()
	return report.Review(review), err
}
