package facts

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
	otherDemandHeading vocabulary = "beispiel |beispiele |beispielrech|ubergang|weiterer bkz|steuerbar|vor dem "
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
