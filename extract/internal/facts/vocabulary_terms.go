package facts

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
	endOfAnchor vocabulary = " fallig | zahlbar | zu | ohne | auf | ist | sind | wird | werden | tritt | zur zahlung | zur begleichung "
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
