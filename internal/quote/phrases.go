package quote

import "navatlas/model"

var (
	assumedHouseholdKW = model.Phrase{
		EN: "{} dwellings are taken as {} kW (default table after DIN 18015).",
		DE: "{} Wohneinheiten sind mit {} kW angesetzt (Standardtabelle nach DIN 18015)."}
	assumedOwnTable = model.Phrase{
		EN: "The operator's dwelling table gives {} kW, which is used instead of the {} kW requested.",
		DE: "Die Tabelle des Netzbetreibers ergibt {} kW; sie gilt anstelle der angefragten {} kW."}
	assumedFuseKW = model.Phrase{
		EN: "A fuse of 3 × {} A is taken as {} kW (default table).",
		DE: "Eine Sicherung von 3 × {} A ist mit {} kW angesetzt (Standardtabelle)."}
	assumedFuse = model.Phrase{
		EN: "{} kW is taken to need a fuse of 3 × {} A (default table).",
		DE: "Für {} kW ist eine Sicherung von 3 × {} A angesetzt (Standardtabelle)."}
	assumedCosPhi = model.Phrase{
		EN: "kW are converted to kVA at cos φ 0.9; the documents state no factor.",
		DE: "kW sind mit cos φ 0,9 in kVA umgerechnet; die Dokumente nennen keinen Faktor."}
	assumedLength = model.Phrase{
		EN: "Public and private metres both count (§ 5 NAV); the documents do not say how length is measured.",
		DE: "Öffentliche und private Meter zählen beide (§ 5 NAV); die Dokumente sagen nicht, wie gemessen wird."}
	assumedInterruptible = model.Phrase{
		EN: "Interruptible load counts in full; the documents grant no exemption.",
		DE: "Unterbrechbare Leistung zählt voll; die Dokumente nennen keine Befreiung."}
	assumedAllowance = model.Phrase{
		EN: "The first {} kW are free under {}; the documents state no allowance.",
		DE: "Die ersten {} kW sind nach {} frei; die Dokumente nennen keinen Freibetrag."}
	assumedNet = model.Phrase{
		EN: "The prices are marked neither net nor gross, and are taken as net.",
		DE: "Die Preise sind weder als netto noch als brutto bezeichnet und sind als netto angesetzt."}
	assumedSetting = model.Phrase{
		EN: "{} = {} was supplied with the request and is not from the documents.",
		DE: "{} = {} wurde mit der Anfrage angegeben und stammt nicht aus den Dokumenten."}
	assumedDefault = model.Phrase{
		EN: "Option {} is at its default, {} (choices: {}).",
		DE: "Die Option {} steht auf dem Regelfall {} (möglich: {})."}
	assumedDifference = model.Phrase{
		EN: "The further BKZ is the difference between the new and the existing demand's BKZ (§ 11 Abs. 4 NAV).",
		DE: "Der weitere BKZ ist die Differenz zwischen dem BKZ der neuen und der bisherigen Leistung (§ 11 Abs. 4 NAV)."}

	labelAlreadyPaid = model.Phrase{EN: "BKZ of the existing demand", DE: "BKZ der bisherigen Leistung"}

	noteReference = model.Phrase{
		EN: "Published separately: {}.",
		DE: "Gesondert veröffentlicht: {}."}
	noteUnlawful = model.Phrase{
		EN: "Quoted as printed: this BKZ falls on demand of {} kW or less, which {} frees.",
		DE: "Wie gedruckt berechnet: Dieser BKZ trifft eine Leistung bis {} kW, die {} freistellt."}
	noteNoDeduction = model.Phrase{
		EN: "Quoted as printed: the formula does not deduct the {} kW that {} frees.",
		DE: "Wie gedruckt berechnet: Die Formel zieht die {} kW nicht ab, die {} freistellt."}
	noteNoOwnWork = model.Phrase{
		EN: "The documents print no credit for the customer's own trench, so none is deducted.",
		DE: "Die Dokumente nennen keine Gutschrift für den eigenen Graben; es ist keine abgezogen."}
	noteNoJoint = model.Phrase{
		EN: "The documents print no price for joint laying, so this is the price for electricity alone.",
		DE: "Die Dokumente nennen keinen Preis für gemeinsame Verlegung; es gilt der Preis für Strom allein."}
	noteExisting = model.Phrase{
		EN: "Work on the existing connection is not quoted; see the operator's rules for changes.",
		DE: "Arbeiten am bestehenden Anschluss sind nicht berechnet; siehe die Regeln des Netzbetreibers für Änderungen."}

	noteExcludes = map[model.Work]model.Phrase{
		model.CivilWorks: {
			EN: "The connection price leaves out civil works.",
			DE: "Der Anschlusspreis enthält keinen Tiefbau."},
		model.SurfaceRestoration: {
			EN: "The connection price leaves out restoring surfaces on the plot.",
			DE: "Der Anschlusspreis enthält keine Wiederherstellung der Oberflächen auf dem Grundstück."},
		model.HouseEntry: {
			EN: "The connection price leaves out the wall opening and house entry.",
			DE: "Der Anschlusspreis enthält weder Mauerdurchbruch noch Hauseinführung."},
	}
)
