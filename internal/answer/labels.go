package answer

import "navatlas/model"

func phrase(en, de string) model.Phrase { return model.Phrase{EN: en, DE: de} }

// Total is the sum of BKZ and connection, where a result lists it beside the kinds of charge.
const Total model.Kind = "total"

var kindLabels = map[model.Kind]model.Phrase{
	model.BKZ:                 {EN: "BKZ", DE: "Baukostenzuschuss"},
	model.BKZIncrease:         {EN: "BKZ on a rise in demand", DE: "Baukostenzuschuss bei Leistungserhöhung"},
	model.Connection:          {EN: "Connection", DE: "Netzanschluss"},
	model.Change:              {EN: "Changes to a connection", DE: "Änderung des Netzanschlusses"},
	model.Commissioning:       {EN: "Commissioning", DE: "Inbetriebsetzung"},
	model.TemporaryConnection: {EN: "Temporary connection", DE: "Vorübergehender Anschluss"},
	model.Dunning:             {EN: "Dunning", DE: "Mahnung"},
	model.Collection:          {EN: "Collection", DE: "Inkasso"},
	model.Disconnection:       {EN: "Disconnection", DE: "Unterbrechung"},
	model.Reconnection:        {EN: "Reconnection", DE: "Wiederherstellung"},
	Total:                     {EN: "Total", DE: "Summe"},
}

var statusLabels = map[model.Status]model.Phrase{
	model.Priced:      {EN: "priced", DE: "berechnet"},
	model.FormulaOnly: {EN: "formula", DE: "nur Formel"},
	model.OnRequest:   {EN: "on request", DE: "auf Anfrage"},
	model.AtCost:      {EN: "at cost", DE: "nach Aufwand"},
	model.NeedsInput:  {EN: "needs input", DE: "Angabe fehlt"},
	model.NotStated:   {EN: "not stated", DE: "nicht genannt"},
	model.Unreadable:  {EN: "unreadable", DE: "nicht lesbar"},
}

var workLabels = map[model.Work]model.Phrase{
	model.CivilWorks:         {EN: "civil works", DE: "Tiefbau"},
	model.SurfaceRestoration: {EN: "restoring surfaces on the plot", DE: "Wiederherstellung der Oberflächen"},
	model.HouseEntry:         {EN: "wall opening and house entry", DE: "Mauerdurchbruch und Hauseinführung"},
}

// KindLabel returns the heading of a kind of charge.
func KindLabel(kind model.Kind) model.Phrase { return label(kindLabels, kind) }

// StatusLabel says in a word or two why an amount is unknown.
func StatusLabel(status model.Status) model.Phrase { return label(statusLabels, status) }

func label[K ~string](labels map[K]model.Phrase, key K) model.Phrase {
	if p, ok := labels[key]; ok {
		return p
	}
	return phrase(string(key), string(key))
}
