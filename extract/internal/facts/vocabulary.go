package facts

// A vocabulary lists wordings, with bars between them. Each is looked for in a
// text's folded words, which have a space on either side and no full stops,
// hyphens or quotation marks. So "frist" is found in any compound, " frist" at
// the start of a word, and " frist " only as a whole word. Every spelling of
// Baukostenzuschuss reads "bkz".
//
// The files vocabulary*.go hold the lists, by topic. Only a test for up to three
// words stands in the reader that makes it.
type vocabulary string

// bkzNames are the starts of the words that read "bkz".
var bkzNames = []string{
	"baukostenzusch", "baukostenbeitr", "netzkostenzusch", "netzkostenbeitr", "netzkostenanteil", "netzausbaubeitr",
	"netzbeitr", "netzzusch", "anschlussbeitr", "zuschuss", "mindestbaukostenzusch", "mindestzuschuss",
}

// Words that several readers need.
const (
	bkz      vocabulary = "bkz"
	customer vocabulary = "anschlussnehmer|anschlussnutzer|kunde|bauherr|antragsteller|eigentumer"
	cost     vocabulary = "kosten|aufwend|aufwand|investition"
	network  vocabulary = "verteileranlage|verteilungsanlage|verteilanlage|ortsnetz|verteilnetz|verteilernetz|verteilungsnetz|" +
		"niederspannungsnetz|niederspannungsanlage|netzanlage|netzausbau|netzkosten|versorgungsbereich|stationen|dieser kosten|diese kosten|" +
		"fahigen kosten|zurechenbaren kosten"
	built     vocabulary = "errichte|errichtung|hergestellt|erstellt|gebaut|begonnen"
	negation  vocabulary = " nicht | kein| weder | nie | niemals "
	ruledOut  vocabulary = negation + "|ausgeschlossen|entfallt|entfallen |verzicht|unterbleibt|abbedungen|unzulassig"
	condition vocabulary = " wenn | sofern | soweit | falls | solange |es sei denn"
	formerly  vocabulary = "fruher|bisher|ehemal|vormal|seinerzeit|damal| galt| betrug|avbelt|altem recht|alten regel|nicht mehr an|" +
		"nicht mehr er| wurden | waren | war | deckte|bis 2006"
	// A clause break ends a clause, and a part break also one item of a list.
	clauseBreak vocabulary = " , | : | – "
	partBreak   vocabulary = clauseBreak + "| und | sowie | oder "
	dash        vocabulary = " – | - "
)

// What a statement is about (statement.go, example.go).
const (
	// A document's title names every topic.
	titleWords vocabulary = "erganzende|preisblatt"
	// Another business than low-voltage connections, and the words that say it is this one.
	otherUtility vocabulary = " gas |erdgas|gasanschl|gasnetz|gashaus|gasvers|gasrechn|gaszahl|gasleit|gasvert| ndav |niederdruck|" +
		" wasser |trinkwasser|abwasser|wasseranschl|wasserhaus|wasservers|wassernetz|wasserrechn|wasserzahl|wasserleit|wasservert|wasserliefer|" +
		"avbwasser|fernwarme|nahwarme|warmevers|warmenetz|glasfaser|breitband|telekommunikation"
	otherBusiness vocabulary = "gvv |grundversorgung|ersatzversorgung|stromliefer|energieliefer|liefervertrag|lieferantenrahmen|" +
		"netznutzungsvertrag|netznutzungsabrechn|mittelspannung|hochspannung"
	electricity vocabulary = "strom|elektri"
	lowVoltage  vocabulary = " nav |niederspannung"
	outsideNAV  vocabulary = "nicht unter die nav |ausserhalb der nav |nicht der nav |nav nicht gilt|nav gilt nicht|gilt die nav nicht"
	// A company's name may list its trades, and a trench may be shared with them.
	notATopic vocabulary = " gmbh| ag |werke |gemeinsam mit|zusammen mit"
	// "Sie beträgt acht Tage" supplies the figure of the sentence before.
	pronoun     vocabulary = " sie | er | es | dies | diese | dieser | die frist | der zeitraum | der satz "
	givesFigure vocabulary = " betragt | belauft | umfasst | liegt bei | endet | ist auf | wird auf | geschieht | erfolgt "
	// A case that is supposed for an example, and the conclusions drawn from it.
	forInstance vocabulary = "beispielsweise|zum beispiel| z b | bspw | also "
	supposing   vocabulary = " wenn | falls | wer | kommt | kommen | zahlt | geht | wird | werden | tritt | schliesst "
	concludes   vocabulary = " dann | also | somit | damit | daher | demnach | folglich | davon "
)

// Figures (figure.go, demand.go, exception.go).
const (
	// A statement without one of these has no period.
	timeStem vocabulary = "tag|woch|monat|jahr|stund| std | h |vorabend"
	// "Am Werktag vor" and "am vorigen Tag" are one day; a number after "an" or "§" counts none.
	earlierThan vocabulary = " vor | zuvor | davor | vorher "
	adjacentDay vocabulary = " vorhergehende| vorangehende| vorausgehende| vorangegangene| vorherige| vorigen | letzten | folgenden |" +
		" nachsten | darauffolgenden "
	noCount vocabulary = " an | § | ziffer | abs | satz "
	// Units, and what may stand between a number and its unit.
	perCent         vocabulary = " % | prozent | prozentig| vh | vomhundert"
	perCentSign     vocabulary = " % | prozent | v h | vom hundert "
	perHundredEuros vocabulary = " je 100 € | je 100 eur| jeweils 100 € | jeweils 100 eur"
	euro            vocabulary = " € | eur | euro "
	dwelling        vocabulary = " we | wohneinheit| wohnung | wohnungen "
	requested       vocabulary = " angemeldete| angeforderte| angefangene| bestellte| beantragte"
	// How a demand bounds a charge.
	exceeds    vocabulary = "ubersteig|uberschreit|uberschritten|hinausgeh| hinaus "
	lowerBound vocabulary = " uber |oberhalb| mehr als| grosser| hoher als| hoher ist als|jenseits| > "
	upperBound vocabulary = " bis | unter |unterhalb|hochstens|maximal| max | weniger als| kleiner| ersten | < | ≤ "
	startsAt   vocabulary = " ab | ≥ |mindestens| vom |beginnend"
	orLess     vocabulary = " oder weniger| und weniger| oder darunter| und darunter"
	// A demand that is subtracted, and the words that tie it to its name.
	allowanceName vocabulary = "freibetrag|freigrenze|freileistung|freimenge|sockelleistung|sockelfrei|leistungssockel|freier sockel|" +
		"freien sockel|bagatellgrenze|kw regel|kw grenze|bkzfreie leistung|bkzfreien leistung|bkzfreie anteil|bkzfreie teil"
	thresholdName vocabulary = " sockel| schwelle| grenze | = "
	deducts       vocabulary = "abzuglich|abzgl| abzug|abgezogen|abzuziehen|vermindert|bereinigt|gekurzt| minus | zieht | ziehen "
	deductionName vocabulary = allowanceName + "|" + deducts + "| sockel| schwelle| grenze "
	deductionLink vocabulary = " von | betragt | bei | auf | : | ( | um | ersten |abzuglich|abzgl| minus | zu | nur |lediglich|sondern"
	// A figure that takes the place of another, unless the sentence has moved on.
	instead      vocabulary = "statt |anstelle|an stelle|die stelle"
	variesFigure vocabulary = "verkurzt|verringert sich|reduziert sich|erhoht sich der anteil|erhoht sich dieser|steigt der anteil|" +
		"genugt|genugen| reicht | reichen | sind es |gilt dies nur|gilt das nur|gilt eine frist|betragt die frist|betragt diese|betragt sie|" +
		"betragt er |betragt der anteil|die frist betragt"
	otherMatter vocabulary = afterDue + "|" + discount + "|" + urgent + "|" + noSanction + "|" + restored + "|" + claiming + "|einwand|" +
		"einwend|widerspr|widerruf|nachfrist|lastschrift|vorauszahl|erstattung|antwort|leistung"
)
