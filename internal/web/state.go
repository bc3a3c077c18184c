package web

import (
	"context"
	"net/url"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"navatlas/internal/answer"
	"navatlas/internal/catalog"
	"navatlas/internal/request"
)

// A state is the catalogue at one revision. Requests share it, and never change its operators.
type state struct {
	revision  int64
	operators []catalog.Operator
	owners    map[string]catalog.Operator // by the hash of a document
	lands     []string                    // the Bundesländer that have an operator
	// outOfScope says why the server's scope selects no operator.
	outOfScope error

	lastAudit atomic.Pointer[keptAudit]
}

// A stateCache loads the catalogue again whenever it has changed.
type stateCache struct {
	catalog *catalog.Catalog
	scope   url.Values

	mu      sync.Mutex
	state   *state
	checked time.Time // state holds everything that was stored before this
}

// current returns a state that holds everything stored before the call. Callers
// that queue up behind one load share the next, so a busy ingest cannot make
// each of them load for itself.
func (c *stateCache) current(ctx context.Context) (*state, error) {
	called := time.Now()
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.checked.After(called) {
		return c.state, nil
	}
	began := time.Now()
	revision, err := c.catalog.Revision(ctx)
	if err != nil {
		return nil, err
	}
	if c.state == nil || c.state.revision != revision {
		operators, err := c.catalog.Operators(ctx, catalog.Everything)
		if err != nil {
			return nil, err
		}
		c.state = newState(revision, operators, c.scope)
	}
	c.checked = began
	return c.state, nil
}

func newState(revision int64, operators []catalog.Operator, scope url.Values) *state {
	s := &state{revision: revision, operators: operators, owners: map[string]catalog.Operator{}}
	if scope.Has(request.Operator) || scope.Has(request.Bundesland) {
		s.operators, s.outOfScope = within(operators, scope)
	}
	for _, o := range s.operators {
		for _, d := range o.Documents {
			s.owners[d.Sources[0].SHA256] = o
		}
		if o.Bundesland != "" && !slices.Contains(s.lands, o.Bundesland) {
			s.lands = append(s.lands, o.Bundesland)
		}
	}
	slices.Sort(s.lands)
	return s
}

// find returns the place of the operator with a key, or -1.
func (s *state) find(key string) int {
	return slices.IndexFunc(s.operators, func(o catalog.Operator) bool { return o.Key == key })
}

func within(operators []catalog.Operator, values url.Values) ([]catalog.Operator, error) {
	scope, err := request.ParseScope(values, "")
	if err != nil {
		return nil, err
	}
	selection, err := answer.Select(operators, scope)
	selected := byKey(selection)
	return slices.DeleteFunc(operators, func(o catalog.Operator) bool { return selected[o.Key] == nil }), err
}

func byKey(s answer.Selection) map[string]*answer.Entry {
	all := s.All()
	entries := make(map[string]*answer.Entry, len(all))
	for i := range all {
		entries[all[i].Key] = &all[i]
	}
	return entries
}

// narrow returns a selection that prices only the operators with the given keys.
// The others stay known to it, so that a figure given for them is not refused.
func narrow(s answer.Selection, keys ...string) answer.Selection {
	narrowed := answer.Selection{AsOf: s.AsOf, NotInForce: slices.Clone(s.NotInForce)}
	for _, e := range s.InForce {
		if slices.Contains(keys, e.Key) {
			narrowed.InForce = append(narrowed.InForce, e)
		} else {
			narrowed.NotInForce = append(narrowed.NotInForce, e)
		}
	}
	return narrowed
}
