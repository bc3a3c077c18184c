package facts

// A vocabulary lists wordings, with bars between them. Each is looked for in a
// text's folded words, which have a space on either side and no full stops,
// hyphens or quotation marks. So "frist" is found in any compound, " frist" at
// the start of a word, and " frist " only as a whole word. Every spelling of
// Baukostenzuschuss reads "bkz".
//
// This file holds the lists, by topic. Only a test for up to three words stands
// in the reader that makes it.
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

// The BKZ's share of the cost, § 11 Abs. 1 NAV (share.go, ratio.go).
const (
	// The customer's part, the operator's, and what is left after either.
	passOn    vocabulary = "deck|umgelegt|umleg|umzulegen|umlage| legt | legen |beteilig|finanzier|weiterberechn|weitergegeben|abgegolten"
	amountsTo vocabulary = "betragt|belauf|anteil|quote|in hohe|entspricht|angesetzt| setzt |zugrunde|bemisst|bemessen| gehen | geht |" +
		"berechn|erhoben|berucksichtig| gilt |multipliz"
	shareNoun vocabulary = "anteil|quote|davon|hiervon|deckungsgrad"
	bear      vocabulary = " tragt | tragen |getragen|ubernimmt|ubernehmen|ubernommen|verbleib|lasten|eigenanteil|eigenmittel|netzentgelt|" +
		"netznutzungsentgelt"
	remainder    vocabulary = " rest |restliche|ubrige|verbleibende"
	payer        vocabulary = customer + "|" + bkz
	gridOperator vocabulary = "betreiber|werke | werk |gesellschaft|genossenschaft| uns | wir |netzentgelt|netznutzungsentgelt"
	inFull       vocabulary = "vollstandig|voller hohe|vollem umfang|vollumfanglich| vollen kosten|samtliche kosten|die gesamten kosten"
	// The cost in a formula.
	costSymbol vocabulary = " k | kh | ku | kn | kosten"
	// Percentages in a BKZ clause that are no share of the network's cost.
	otherPercentage vocabulary = "zins|nachlass|rabatt|skonto|ermassig|zuschlag|aufschlag|anzahlung|abschlag|vorauszahl| fallig |" +
		"auftragserteil|gleichzeitigkeit|auslastung|aufgeteilt|gemeinkosten|angerechnet|erstattet|gutgeschrieben|erlassen"
	// What else a percentage can be taken of.
	otherBase      vocabulary = "des bkz|der bkz|leistung|betrag |betrages|betrags|satzes|preis|pauschale"
	connectionCost vocabulary = "anschlusskosten|herstellungskosten des|kosten des netzanschl|kosten des hausanschl|kosten des anschl|" +
		"kosten fur den netzanschl|kosten fur den hausanschl|herstellung des netzanschl|herstellung des hausanschl|verstarkung des hausanschl|" +
		"verstarkung des netzanschl|tiefbau|material|montage|mehrkosten"
	// Whether an old share was replaced or lives on.
	shareChanged vocabulary = "kurz|senk|reduzier|herab|begrenz|erhoh|angehoben"
	nowadays     vocabulary = "nunmehr|jetzt|kunftig|heute"
	stillApplies vocabulary = "weiterhin|unverandert|wie bisher|weiter anzuwenden"
)

// The allowance, § 11 Abs. 3 NAV (allowance.go, denial.go).
const (
	// A statement without one of these says nothing of it.
	demandWord vocabulary = "bkz|kw |kilowatt|kva |leistung| a |ampere| we |wohn|sockel|grundbetrag|mindest"
	// What is done with a demand.
	charges vocabulary = "zu zahlen|bezahl|zahlungspflicht| zahlt | zahlen |erhoben|erheb|berechn|entricht| fallt | fallig |bemisst|" +
		"bemess|verlang|pflichtig|bkzpflicht|belastet|herangezogen|zu leisten|betragt|belauft| kostet |angesetzt|berucksichtigt|grundlage|" +
		"zugrunde|in rechnung|geschuldet|schuldet| entsteht |einbezogen|massgeb"
	billedDemand vocabulary = "leistung|bedarf|jede|berechn|zahl"
	reducedRate  vocabulary = "halbe satz|halben satz|ermassigte|reduzierte"
	already      vocabulary = " auch |bereits|schon|pauschal"
	frees        vocabulary = negation + "| nichts |frei |befreit|freigestellt|entfallt|verzicht|ausser ansatz|ausser betracht|unberucksichtigt|" +
		"unberechnet|ausgenommen|ohne bkz|ohne berechnung|ohne ansatz|unentgeltlich|kostenlos|netzentgelt|tragt der netzbetreiber| null "
	exempt   vocabulary = "frei |befreit|freigestellt|ausgenommen"
	exempted vocabulary = "frei |befreit|ausgenommen|freigestellt|ausser |unberucksichtigt|unberechnet|nicht berechnet"
	// A limit for one group of customers holds beside the general one.
	singledOut vocabulary = " nur |lediglich|dagegen|hingegen|abweichend|gewerb|ersten "
	// What else is priced or regulated by demand.
	otherCharge vocabulary = "anschlusskosten|anschlusspreis|anschlusspauschale|herstellung|standardanschl|inbetriebsetz| messung|" +
		"messeinricht|zahler |kabel|tiefbau|zustimmung|anzumelden|mitzuteilen"
	// Demands that are not the allowance: an example, a further BKZ, one appliance, what
	// is left of the allowance, and the exception that the NAV itself knew.
	otherDemand vocabulary = "beispiel| z b | bsp |weiteren bkz|weiterer bkz|zusatzlichen bkz|zusatzlicher bkz|erneut|nochmal|" +
		"nachtraglich|ladeeinricht|ladepunkt|wallbox|warmepump|steuerbar|unterbrechbar|speicher|erzeug|einspeis|durchlauferhitzer|gemischt|" +
		"ausgeschopft|aufgebraucht|ausserhalb der nav|verbraucht|bereits gezahlt|bereits bezahlt|vor dem |§ 29 |avbelt|fruher|bisher"
	otherDemandHeading vocabulary = "beispiel|ubergang|weiterer bkz|steuerbar|vor dem "
	// A rise in demand has rules of its own, unless new connections are named with it.
	newConnection vocabulary = "neuanschl|erstmalig|erstanschl|neue anschl|neuen anschl"
	// Another price that only says whether it includes the BKZ.
	bkzMentioned vocabulary = "zzgl bkz|zuzuglich bkz|ohne bkz|inkl bkz|einschliesslich bkz"
	// Before and after a demand that is a unit of price or a difference.
	perStep      vocabulary = " je | pro | um |stufen|schritten"
	countedApart vocabulary = " je wohn| pro wohn| je we | oberhalb| uber d| jenseits"
	// The allowance is withheld.
	allowanceNamed vocabulary = allowanceName + "|" + deducts + "|freistellung|§ 11 abs 3|§ 11 absatz 3"
	ofDemand       vocabulary = "§ 11 |kw |kilowatt|leistung"
	refused        vocabulary = "nicht gewahr|nicht angewend|nicht angewandt|nicht anzuwend|keine anwendung|entfallt |gilt nicht|besteht nicht|" +
		"nicht abgezogen|gibt es nicht|nicht vorgesehen|nicht eingeraumt|erfolgt nicht|nicht statt|nicht vorgenommen|wir nicht|ausgeschlossen|" +
		"nicht in abzug|nicht berucksichtigt"
	// "bis zur Freigrenze entfällt …"
	withinAllowance vocabulary = " bis zu|innerhalb|unterhalb"
	// It is granted only once, or the refusal is of something else.
	noRefusal vocabulary = " weitere|zweite|mehrfach|je wohn|einmal|daruber hinaus|hohere|niedriger|geringere|andere frei|ubertrag|" +
		"zahlungspflicht|zahlbar| fallig |eigenleist|skonto"
	// The whole demand is charged, as against the area's demand or the excess.
	entire       vocabulary = " gesamte| volle | vollen |komplette| ganze|ungekurzte"
	entireDemand vocabulary = "gesamtleistung|samtliche| alle kilowatt| leistung in voller"
	demandNoun   vocabulary = "leistung|bedarf|anschlusswert|kilowatt"
	inThatCase   vocabulary = " dann |in diesem fall|daruber|oberhalb|dagegen|hingegen"
	pooledDemand vocabulary = "verhaltnis|versorgungsbereich|summe|insgesamt|aller "
	excessDemand vocabulary = "mehrleistung|mehrbedarf|ubersteigende|pflichtige"
	// A sum for every connection, with the price by demand on top.
	baseSum vocabulary = "sockelbetrag|grundbetrag|mindestbetrag|mindest bkz|mindestbkz|grundpauschale|sockel bkz|grund bkz|mindestens|" +
		"pauschal"
	forEvery   vocabulary = " jeden | jedem | jeder | alle | je | pro "
	onTop      vocabulary = "zuzuglich|zzgl| plus |hinzu|daneben| auch wenn | auch dann | selbst wenn "
	rateNotSum vocabulary = "satz |preis|je kw|pro kw|tatsachlich|genutzt|anspruch"
)

// Other rules on the BKZ (bkz.go).
const (
	// An earlier method for old networks, § 29 Abs. 3 NAV.
	beforeDate      vocabulary = " vor | bis "
	olderMethod     vocabulary = "abweichend|bisherig|fruher|avbelt|keine anwendung|bemisst|bemessen|weiterhin|alte"
	sameMethod      vocabulary = " auch |nach § 11 |gemass § 11 |ebenfalls"
	grantsAllowance vocabulary = " kein| frei|freibetrag|freigrenze"
	anyNetwork      vocabulary = " auch |unabhangig|vor dem |vor oder"
	// A further BKZ, § 11 Abs. 4 NAV.
	furtherBKZ vocabulary = "weiteren bkz|weiterer bkz|zusatzlichen bkz|zusatzlicher bkz|erneut|nacherhob|nachberechn|nachzuentrichten|" +
		"nachzuzahlen"
	demandRises  vocabulary = "erhoh|heraufgesetzt|heraufsetz|steiger|steigt|verstark|hinzukomm|zusatzliche wohn|starkere|hohere"
	onRise       vocabulary = "bei erhohung|bei einer erhohung|bei leistungserh|bei jeder"
	isCharged    vocabulary = " zahlt |zu zahlen|verlang|erheb |erhebt|erhoben|erheben|fallig|berechnet|entricht| fallt |nachzuzahlen"
	considerable vocabulary = "erheblich|wesentlich|deutlich|§ 11 abs 4|§ 11 ( 4|§ 11 absatz 4"
	trifling     vocabulary = "unerheblich|geringfugig|unabhangig vom umfang|jede erhohung|jeder erhohung|jeder leistungserh|" +
		"jede leistungserh"
	// BKZ and connection cost shown apart, § 11 Abs. 5 NAV.
	connectionPrice vocabulary = "anschlusskosten|anschlusspreis|anschlusspauschale|kosten des netzanschl|kosten fur den netzanschl"
	shownApart      vocabulary = "getrennt|gesondert|aufgegliedert|aufgliederung|separat|einzeln|aufgeschlusselt|aufschlusselung"
	itemised        vocabulary = "ausgewiesen|ausweis|auszuweisen| weist | weisen |errechne| teilt | teilen |mitgeteilt|aufgegliedert|" +
		"aufgliederung|aufschlussel|aufgeschlusselt"
	lumpSum vocabulary = "in einer summe|in einem betrag|gesamtbetrag|gesamtpreis|gesamtpauschale|einheitlichen betrag|zusammengefasst|" +
		"gemeinsamen pauschale"
	bkzIncluded vocabulary = "bkz ist in|bkz ist im|bkz ist mit|bkz bereits|den bkz"
)

// Flat rates and own work, § 9 Abs. 1 NAV (connection.go).
const (
	connecting vocabulary = "anschlusskosten|herstellung des netzanschl|herstellung des hausanschl|erstellung des netzanschl|" +
		"erstellung des hausanschl"
	interruptionWork vocabulary = "unterbrechung|sperrung|wiederherstellung de|wiederinbetriebsetzung|wiederaufnahme|" +
		"einstellung der vers"
	ownWork  vocabulary = "eigenleistung|eigenarbeit|selbst aus|selbst her|bauseit|in eigenregie"
	credited vocabulary = "vergut|gutschrift|gutgeschrieben|gutgebracht|gut gebracht|angerechnet|anrechn|berucksichtig|ermassig|minder|" +
		"nachlass|abzug|abgezogen|reduzier|verringer"
	// Only faulty or unagreed work may go without a credit.
	faultyWork vocabulary = condition + "|mangel|fachgerecht|abgestimmt|abstimmung|offentlich|sonstige|weitere|andere|daruber hinaus"
)

// Sharing the connection's cost anew, § 9 Abs. 3 NAV (refund.go).
const (
	// The sharing and the refund, as against a sum that the customer pays back.
	reapportion vocabulary = "neuaufteil|neuverteil|neu aufge|neu aufzu|neu auf |neu verteil|neu zu verteil|neu umge|" +
		"nachtragliche aufteil|nachtragliche kostenteil|nachtragliche kostenauft|§ 9 abs 3|§ 9 ( 3|§ 9 absatz 3"
	refund vocabulary = reapportion + "|erstatt|zuruck|ruckvergut|ruckzahl|ausgleich|gutschrift|gutgeschrieben|neu berechn|neuberechn|" +
		"aufgeteilt|aufteilung|vergut| teilt | teilen | verteilt |neu ab|neu ermittel|ausgezahlt|entlastet|kosten wieder"
	sharingHeading vocabulary = "anschlusse dritter|weitere anschlusse|weiterer anschlusse|hinzukomm|mitbenutz"
	paidLine       vocabulary = "anschlusskosten|gezahlt|leitung|bestandteil"
	customerPays   vocabulary = "anschlussnehmer erstattet|erstattet der anschlussnehmer|vom anschlussnehmer zu erstatten|kunde erstattet|" +
		"zuruckgebaut|zuruckzubau|zuruckbau|baustrom|provisor"
	// Others join the line, or it becomes part of the network.
	joining vocabulary = "hinzukomm|hinzutret|hinzutritt|hinzugekomm|mitbenutz|mitgenutzt|mitnutz|mitversorg|nachbar|nachanschl|" +
		"folgeanschl"
	additional    vocabulary = " weitere| zusatzliche| andere| neue| spatere| dritte"
	connectable   vocabulary = "anschluss|anwesen|grundstuck|kunde|gebaude|anlieger|abnehmer|haus|nutzer|objekt"
	thirdParty    vocabulary = " dritte | dritter | dritten | andere an "
	connects      vocabulary = "angeschlossen|anschluss|genutzt|schliessen|schliesst"
	publicNetwork vocabulary = "verteil|ortsnetz| netz |versorgungsnetz| netzes "
	// A later sentence qualifies the rule.
	refersBack  vocabulary = " dies | das gilt|anspruch| diese regel| die frist| recht |voraussetzung|pflicht|massgeblich"
	sharingRule vocabulary = "anschlusse |regelung| sie | er "
	limits      vocabulary = " endet | erlischt|befristet|begrenzt|beschrankt|berucksichtigt|ausser betracht"
	shortened   vocabulary = "verkurz|herabgesetzt|begrenzt|beschrankt"
	// The period runs from building the line, and does not recur.
	fromBuilding vocabulary = "herstell|hergestellt|errichtung|erstellung|fertigstell|inbetrieb| bau |verlegung"
	recurring    vocabulary = " alle | je | pro | jedes "
	// Periods beside a refund that are not the time in which connections count.
	claiming vocabulary = "verjahr|geltend|beantrag|antrag|ausgezahlt|auszahl|gewahrleist|aufbewahr|kenntnis|dulden|duldung"
	// A refund is refused only after the period, or for a part.
	refusalLimited vocabulary = "danach|nach ablauf|nach dieser|daruber hinaus|im ubrigen|weitergehend|unberuhrt|nicht ausgeschlossen|" +
		"vorubergehend|befristet|zins| € | euro | eur |es sei denn|antrag|solange|eigenleistung|graben"
)

// Payment, § 23 and § 9 Abs. 2 NAV (payment.go).
const (
	// Paying, and what is paid.
	due vocabulary = " fallig |falligkeit|zahlbar|zahlungsziel|zahlungsfrist|zahlungstermin|zahlungsbeding|netto kasse"
	pay vocabulary = " zahlen | zahlt | gezahlt |bezahl|begleich|beglichen|entricht|uberweis|uberwiesen|auszugleichen|ausgleich|" +
		"ausgeglichen|einzuzahlen| zahlung | zahlungen |zahlungseingang|zu erstatten| erstattet | gleicht |regulier|zu erfullen|abzufuhr|" +
		" konto |anzuweisen|zu leisten|abgebucht|abbuch| buchen "
	payable vocabulary = " fallig |falligkeit tritt|zahlbar|zahlungsziel|zahlungsbeding|zu zahlen|zu bezahlen|zu begleichen|" +
		"zu entrichten|zu uberweisen|auszugleichen|uberweisen sie|begleichen sie|zahlen sie"
	arrives     vocabulary = " eingeht | eingehen |eingegangen"
	invoice     vocabulary = " rechnung|schlussrechnung|abschlagsrechnung|zahlungsaufforderung"
	invoicedSum vocabulary = "rechnungen |rechnungsbetr|bkz|anschlusskosten|ubrigen entgelte|alle entgelte"
	payables    vocabulary = invoice + "|betrag|kosten|entgelt|forderung|bkz|zahlung|preis|pauschale|zahlbar"
	dueSum      vocabulary = "kosten|bkz|entgelt|betrag"
	money       vocabulary = "betrag |betrage | geld |entgelt|gegenwert"
	// What starts a term.
	countsFrom    vocabulary = " nach | ab | seit | nachdem |gerechnet|beginnend| vom "
	termStarts    vocabulary = "beginnt|lauft|massgeb| frist mit "
	uponEvent     vocabulary = " bei | mit | nach | sobald "
	onReceipt     vocabulary = "zugang|zugegangen|zugeht|erhalt|eingang|eingegangen|empfang|zustellung|zugestellt"
	onInvoiceDate vocabulary = "datum|rechnungsstell|rechnungstell|rechnungsleg|rechnungserteil|rechnungserstell|rechnungstag|" +
		"rechnungsausgang|ausstell|ausgestellt|ausfertig|versand|versend|absend|abgesandt|zur post|poststempel|erstellung der rechnung|" +
		"stellung der rechnung"
	completion vocabulary = "fertigstell|fertiggestellt|herstellung|inbetrieb|abschluss der|ausfuhrung"
	onEvent    vocabulary = completion + "|auftrag|vertragsschluss|vertragsabschluss|abnahme"
	// The words after "nach" end at one of these, and must not name a step after the due date.
	endOfAnchor vocabulary = " fallig | zahlbar | zu | ohne | auf | ist | sind | wird | werden | tritt "
	laterEvent  vocabulary = "falligkeit|ablauf|mahn|zahlungseingang|zahlung |betrags|betrages"
	// A period is a term by its name, or as time allowed.
	termName    vocabulary = "zahlungsziel|zahlungsfrist|zahlungsbeding|netto kasse|falligkeit"
	timeAllowed vocabulary = "innerhalb|binnen|frist| zeit |spatestens| stehen "
	// No time is allowed.
	atOnce      vocabulary = "sofort|unverzuglich|umgehend|unmittelbar nach|unmittelbar mit|unmittelbar bei|sogleich"
	withInvoice vocabulary = " mit zugang| mit dem zugang| mit ihrem zugang| mit erhalt| mit dem erhalt| bei zugang| bei erhalt|" +
		" bei empfang| mit rechnungs| bei rechnungs| mit der rechnungs| mit zustellung| mit ihrer ausstellung| am tag des zugang|" +
		" am tage des zugang| am tag nach| am tag ihres zugang| am tag der rechnungs| am rechnungsdatum| bei vorlage der rechnung|" +
		" am tag des rechnungs| mit ubergabe der rechnung| bei ubergabe der rechnung| mit aushandigung"
	// A floor under the term, or a departure from the law's.
	atEarliest vocabulary = "fruhestens|nicht vor |nicht fruher|keinesfalls vor|mindestens"
	however    vocabulary = " jedoch | aber |jedem fall|keinesfalls|stets"
	departs    vocabulary = "abweich|entgegen|ungeachtet"
	// Periods in a clause on payment that are not the term of an invoice.
	otherDeadline vocabulary = "absage|storn|einwand|einwend|widerspr|widerruf|beanstand|reklam|nachfrist|anzunehmen|annahme|erneut|" +
		"nochmal|bindefrist|gebunden|vorabank|vorabinfo|notification|ankundig|angekundigt|mitzuteilen|anzuzeigen|droh|gemahnt| mahnt | mahnen "
	afterDue    vocabulary = "mahnung|erinnerung|mahnschreiben| raten| rate |stundung|gestundet|insolvenz|rucklastschrift"
	otherAction vocabulary = " gestellt |erstellt|versandt |ubersandt|ubersend|abgerechnet| erfolgt |hergestellt|ausgefuhrt| gelten |" +
		" gilt | erhalt der |verrechnet"
	discount     vocabulary = "skonto|nachlass|rabatt"
	noTermBefore vocabulary = " letzten | alle | seit | als "
	noTermAfter  vocabulary = " vor | vorher | zuvor | im voraus| lang | uberschritten| in verzug| im verzug| im ruckstand"
	// The money goes the other way.
	operatorPays vocabulary = "guthaben|gutschrift|gutgeschrieben|ruckzahl|zuruck|ruckerstatt|ruckvergut| ausgezahlt| auszahl|" +
		" auszuzahlen|uberzahl|zu viel|zuviel|erstattungsbetr|einspeise|entschadigung|betreiber zahlt|vergutung|betreiber erstattet|" +
		"werke erstatte|wird erstattet|werden erstattet"
	// Sums that the law lets fall due sooner: § 9 Abs. 2, § 24 Abs. 5 NAV and damages for delay.
	noInvoice vocabulary = "vorauszahl|vorkasse|vorschuss|kaution|sicherheitsleist|mahn|inkasso|verzugs|unterbrech|sperr|wiederherstell|" +
		"vertragsstrafe"
	// Payment in advance, its lawful grounds, and clauses that only settle it.
	inAdvance vocabulary = "vorauszahl|vorkasse|vorschuss|anzahlung|im voraus zu zahl|im voraus zu entricht|vorab zu zahl|" +
		"vorab zu entricht"
	instalments    vocabulary = "abschlagszahl|teilzahlung| abschlage "
	demandsPayment vocabulary = "verlang|forder|erheb|erhob|zu leisten|leistet|zu zahlen| zahlt |voraus zu entricht|vorab zu entricht|" +
		"abhangig| nur gegen | erst nach "
	prepaymentCause vocabulary = "annahme|anzunehmen|besorg|befurcht|zweifel|nicht rechtzeitig|bonitat|zahlungsunfahig|zahlungsverzug|" +
		"ruckstand|anhaltspunkt|begrundet|§ 9 abs 2|§ 9 ( 2|§ 9 absatz 2|§ 9 nav|voraussetzungen des|gesetzlichen voraussetz"
	severalConnections vocabulary = "mehrere|mehr als ein"
	settlement         vocabulary = "unberuhrt| fallig |angerechnet|verrechnet"
)

// Interruption, § 24 NAV (interruption.go).
const (
	// The interruption, and its grounds under Abs. 2.
	interrupt vocabulary = cutsOff + "|unterbrechung| sperr|sperre |stromsperr|zahlersperr|anschlusssperr|einstellung|abschalt|" +
		"abzuschalten|abstell|abgestellt|vom netz|§ 24 "
	cutsOff vocabulary = "unterbrechen|unterbrochen|unterbricht| sperren| sperrt |gesperrt|einstellen|einzustellen|eingestellt|" +
		"abschalten|abgeschaltet|stillzulegen|stillgelegt|untersagt|ausgebaut"
	carriedOut vocabulary = cutsOff + "|geschieht|vollzog|vollzieh|durchgefuhrt|ausgefuhrt|vorgenommen|zulassig| erfolg|fruhestens|" +
		" erst |berechtigt"
	theInterruption vocabulary = " sperr|gesperrt|stromsperr|einstellung| unterbrechung "
	arrears         vocabulary = "verzug|ruckstand|nichtzahl|zahlungsverpflicht|zahlungspflicht|nicht zahl|nicht bezahl|nicht gezahlt|" +
		"nicht beglich| offene|unbezahlt|mahnung|saumig|zahlt der|zahlungsruck|ausbleib"
	otherBreach vocabulary = "anderen zuwiderhandl|sonstigen zuwiderhandl|ubrigen fallen|anderen fallen"
	// Grounds on which § 24 Abs. 1 NAV needs no warning.
	urgent vocabulary = "gefahr|umgehung|manipul|beeinfluss|ruckwirkung|storung|diebstahl|unbefugt|unberechtigt|ohne messeinricht|" +
		"§ 24 abs 1|§ 24 ( 1|§ 24 absatz 1|sicherheit von"
	// Interruptions that are no sanction, and the termination of § 27 NAV.
	noSanction vocabulary = "betriebsnotwendig|betriebsbedingt|wartung|instandhalt|instandsetz| arbeiten |bauarbeiten|netzarbeiten|" +
		"baumassnahm|reparatur|geplante|planmassig|planbar|§ 17 |zahlerwechsel|nachbar|steuerbar|unterbrechbar|zahlertausch|austausch|" +
		"sperrzeit|wunsch|ablesung|fristlos| kundigung| gekundigt|§ 27 "
	// The two steps before it.
	warn     vocabulary = "drohung| angedroht |anzudrohen|androhen| droht | drohen |androht|warnung|in aussicht"
	announce vocabulary = "ankundig|angekundigt |anzukundigen| kundigt | kundigen |mitteil|mitgeteilt|mitzuteilen| teilt | teilen |" +
		"informier|information|benachrichtig|nachricht|erfahr|bekannt|angezeigt|anzuzeigen|unterricht|avis|in kenntnis| nennt | nennen |" +
		" genannt | weisen | weist |hingewiesen"
	givesNotice vocabulary = "ankundig|angekundigt | kundigt | kundigen "
	theDate     vocabulary = "beginn|termin|zeitpunkt|ankundig| tag "
	sameDay     vocabulary = "am selben tag|am gleichen tag|am tag der|am tage der|am tag ihrer|am sperrtag|unmittelbar vor "
	// A period lies ahead of the interruption, or runs from an event.
	ahead         vocabulary = "vorher|voraus|vorange|vorigen|zuvor| vor |vorab|frist|vorlauf|vortag|zwischen|davor"
	since         vocabulary = " nach | ab | seit | nachdem "
	startingEvent vocabulary = "ankundigung|mahnung|falligkeit| zahlung|auftrag"
	elapses       vocabulary = "vergangen|verstrichen|abgelaufen|zuruckliegen|zuruckliegt| vorliegt | danach | spater |nach ablauf|" +
		"fruhestens nach| warten | wartet |abgewartet|erfolglos geblieben|fruchtlos geblieben"
	timeLeft vocabulary = " bleibt | bleiben | verbleib| zeit "
	// A message on top of those that the law requires.
	extra    vocabulary = "zusatzlich|nochmal|erneut|erganzend|ausserdem|daruber hinaus"
	courtesy vocabulary = "erinner|angebot|beratung| erhalt "
	// Periods beside a warning that are not its length.
	otherStep vocabulary = restored + "|nachfrist|zahlungsfrist|zahlungsziel|aufgehoben|aufzuheben|abwend|abzuwenden|erinner|absag|" +
		"abzusagen|storn|einwand|einwend|hinderung|darleg|darzulegen|beantrag|beauftrag|gultig|verfallt| fallig |zu zahlen"
	restored      vocabulary = "wiederherstell|wiederhergestellt|entsperr|wieder in betrieb"
	warningLapses vocabulary = "verfallt|gultig|abwend|einwand|einwend"
	// A step is done without, unless that is forbidden or only its fee lapses.
	dispensed vocabulary = "bedarf es nicht|nicht erforderlich|erfolgt nicht|entfallt|entbehrlich|abgesehen|verzichte|nicht notwendig|" +
		"unterbleibt"
	restricted vocabulary = "unzulassig|ausgeschlossen| nur |vorbehalten"
	fee        vocabulary = "kosten|entgelt|berechn|pauschal|gebuhr"
	// Proof of lower cost, Abs. 5.
	proves      vocabulary = "nachweis|nachzuweisen| weist |beleg|darleg|darzulegen|beweis"
	lowerCost   vocabulary = "geringer|niedriger|weniger|nicht entstanden|kein schaden|keine kosten"
	lossOrCost  vocabulary = "kosten|schaden|aufwand|aufwend|pauschal"
	proofDenied vocabulary = "ausgeschlossen|nicht zulassig|unzulassig|nicht gestattet|nicht moglich|nicht zugelassen|nicht anerkannt|" +
		"nicht berucksichtigt|steht dem kunden nicht|kann nicht"
)

// General terms (general.go).
const (
	// Changes to the conditions, § 4 Abs. 3 NAV.
	amendment   vocabulary = " anderung|preisanderung|preisanpassung| anpassung| andern |geandert|anzupassen"
	amendable   vocabulary = "bedingungen|preis|entgelt|pauschalen|kostenerstattungsregel"
	takesEffect vocabulary = "wirksam|in kraft| gelten | gilt |wirkung"
	monthStart  vocabulary = "monatsbeginn|monatsersten|monatsanfang|beginn eines|beginn des|ersten eines|ersten des|1 eines|1 des|" +
		"ersten tag|§ 4 abs 3|§ 4 ( 3|§ 4 nav"
	anyDay vocabulary = "sofort|ruckwirkend|tag nach|tage nach|tagen nach|wochen nach|tag der|tage der|tag ihrer|tage ihrer|folgetag|" +
		"mit ihrer veroffentl|mit der veroffentl|mit veroffentl|mit ihrer bekannt|mit der bekannt|mit bekannt|ab veroffentl|ab bekannt|" +
		"ab ihrer"
	// Vehicle chargers, § 19 Abs. 2 NAV.
	charger  vocabulary = "ladeeinricht|ladepunkt|ladestation|ladesaule|wallbox|ladeinfrastr"
	consent  vocabulary = "zustimmung|genehmigung|einwilligung|freigabe"
	required vocabulary = "bedarf|bedurf|erforderlich|pflichtig| nur mit | nur nach |einzuholen"
	replies  vocabulary = "aussert|aussern|entscheid|antwort|ruckmeld|stellung |pruft|erteilt|bearbeit"
	// Liability, § 18 NAV.
	liability vocabulary = "haftung|haftet|haften|ersatzpflicht|schadensersatz|schadenersatz"
	capped    vocabulary = "begrenzt|beschrankt|hochstens|bis zu|maximal|hochstbetrag|hochstgrenze"
	belowSum  vocabulary = " unter | unterhalb |weniger als|bagatell"
	perUser   vocabulary = "jeweils|je anschlussn|pro anschlussn|je kunde|je geschad"
	// § 18 NAV limits only the operator's liability for outages.
	otherLiability vocabulary = "anschlussnehmer haftet|haftet der anschlussn|kunde haftet|haftet der kunde|haftung des anschlussn|" +
		"versicherung|selbstbeteilig"
	// The NAV, as it is cited with a date.
	navName vocabulary = " nav |anschlussverordnung|anschluss verordnung"
)

// References (reference.go, citation.go, outline.go).
const (
	// Words that always cite a clause by the number after them.
	pointer vocabulary = " ziffer | ziffern | ziff | punkt | punkte | punkten | pkt | abschnitt | abschnitte | abschnitten | abschnitts |" +
		" abschnittes | abschn | unterabschnitt| unterpunkt| unterziffer| textziffer| tz | gliederungspunkt| klausel | tarifstelle|" +
		" tarifposition| preisposition"
	// These also number things that are no clauses, so they need a word that cites.
	weakPointer vocabulary = " nr | nrn | nummer | nummern | pos | position | positionen "
	// These cite a clause only in a document whose own numbers go with them.
	division vocabulary = " teil | teils | teiles | artikel | artikels | art | kapitel | kapitels "
	// Pointers by what they cite.
	sectionPointer   vocabulary = division + "| abschnitt | abschnitts | abschnittes | abschn "
	pluralPointer    vocabulary = " ziffern | punkte | punkten | abschnitte | abschnitten | nrn | nummern | positionen "
	paragraphPointer vocabulary = " abs | absatz | absatzes | absatze | absatzen "
	letterPointer    vocabulary = " buchstabe | buchstaben | buchstabens | buchst | lit "
	// Words that cite, and those that may do so without a pointer: "gemäß 2.7".
	cites     vocabulary = " nach | gemass | gem | unter | in | siehe | vgl | gilt | gelten | laut | zu | wie "
	citesBare vocabulary = " nach | gemass | gem | unter | siehe | vgl "
	// A weak pointer after one of these cites a clause too.
	citesToo vocabulary = " regelt | regeln | nennt | bestimmt | enthalt | aus | von | vorbehaltlich | unbeschadet | entsprechend | ist |" +
		" findet | bleibt | lfd "
	// A clause that is cited as the sentence's subject does one of these.
	applies vocabulary = " gilt | gelten | bleibt | bleiben | findet | finden | regelt "
	// What joins the numbers of one citation.
	listing        vocabulary = dash + "| und | bis | bzw | oder | sowie | , | / "
	partOf         vocabulary = " des | in | im | von "
	restOfCitation vocabulary = " ff | satz | abs | absatz | buchst| lit | und | bzw | bis | ( | ) | , "
	// After these starts of words, a number in a citation is a quantity.
	units vocabulary = " % | € | eur| kw| kva | m | meter| a | stund| tag| woche| monat| jahr| werktag| prozent| uhr | wohn"
	// Whole words after a number that opens a line, which make it a quantity.
	measures vocabulary = " % | € | eur | euro | kw | kva | m | meter | tage | tagen | werktage | werktagen | wochen | monate | monaten |" +
		" jahre | jahren "
	// The document that is cited.
	conditionsName vocabulary = "bedingungen|bestimmungen| eb | ergb "
	sheetName      vocabulary = "preisblatt|preisliste|preisverzeichnis|preisubersicht"
	otherDocument  vocabulary = " § | abs | absatz | art | artikel | anlage | anhang| tab | din | vde | vdew | bdew | fnn | nav |gesetz |" +
		"gesetzes|verordnung|enwg| bgb|dsgvo| ds gvo |vertrag|richtlinie|technische|merkblatt|formular|antrag|vordruck|festlegung|beschluss|" +
		"anwendungsregel| norm| agb |angebot|satzung|datenblatt"
	otherVersion vocabulary = "bisherig|fruher|alte fassung| dort"
	lawName      vocabulary = " nav |gesetz|verordnung|enwg| bgb | zu § | ( § "
	thisOne      vocabulary = " dieser | dieses | diesem |vorliegend| oben | unten "
	locatedIn    vocabulary = " im | in | zum | zur "
	genitive     vocabulary = " der | des | unserer | unseres "
	// After a clause's number, these are the sentence's own subject and name no document.
	ownSubject vocabulary = customer + "|netzbetreiber|werke|kosten|betrag|preis |pauschale|anschluss |bkz|aufwand"
	// Between a name and the number, these start a new thought: "§ 9 NAV und Ziffer 3".
	newThought vocabulary = " und | sowie | oder | gilt | gelten | nach | gemass |verbindung| v m | sind | ist | wird | werden "
)
