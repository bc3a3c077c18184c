package web

import (
	"slices"

	"navatlas/internal/answer"
)

const problemParameter = "problem"

func (v *visit) review() (answer.Review, error) {
	s, err := v.selection()
	if err != nil {
		return answer.Review{}, err
	}
	stale, err := v.catalog.StaleCorrections(v.ctx)
	return s.Review(stale), err
}

type reviewPage struct {
	*visit
	All       int
	Problems  []problemCount
	Groups    [][]answer.Task // the tasks on this page, by problem
	Downloads []link
}

type problemCount struct {
	answer.Problem
	Count int
}

func reviewView(v *visit) (any, error) {
	p := &reviewPage{visit: v}
	wanted, err := v.choice(problemParameter, each(answer.Problems(), func(p answer.Problem) string { return string(p) })...)
	if err != nil {
		return p, err
	}
	review, err := v.review()
	if err != nil {
		return p, err
	}
	p.All, p.Downloads = len(review.Items), v.downloads("review", v.scopeAnd())
	p.Problems = each(byProblem(review.Items), func(tasks []answer.Task) problemCount { return problemCount{tasks[0].Problem, len(tasks)} })
	tasks := slices.DeleteFunc(review.Items, func(t answer.Task) bool { return wanted != "" && t.Problem != answer.Problem(wanted) })
	tasks, err = paginate(v, tasks, 0)
	p.Groups = byProblem(tasks)
	return p, err
}

// byProblem groups tasks that are in order of their problems.
func byProblem(tasks []answer.Task) [][]answer.Task {
	var groups [][]answer.Task
	for i, t := range tasks {
		if i == 0 || t.Problem != tasks[i-1].Problem {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], t)
	}
	return groups
}
