package model

// Facts about figures, found while prices are extracted.
const (
	// FactNetGross is a pair that fits no stated VAT rate. Value is the net,
	// Other the gross, and Detail the stated rate in per cent.
	FactNetGross FactKind = "net_gross_mismatch"
	// FactArithmetic is a table row or worked example that does not add up.
	// Value is the printed figure and Other the computed one.
	FactArithmetic FactKind = "arithmetic_mismatch"
	// FactVATRate is a VAT rate that the document states for electricity, in Value.
	FactVATRate FactKind = "vat_rate"
	// FactVATBasisUnstated says that the prices are marked neither net nor gross.
	FactVATBasisUnstated FactKind = "vat_basis_unstated"
)

// Facts about what the clauses say. A period is a Value in a Unit of time.
const (
	// FactBKZShare is the part of the network's cost that the BKZ covers, in per cent.
	FactBKZShare FactKind = "bkz_share"
	// FactAllowance is the demand that the document frees from the BKZ, in kW, kVA,
	// amperes or dwellings. Zero says that the whole demand is charged.
	FactAllowance FactKind = "bkz_allowance"
	// FactChargedDemand is a demand that bears a BKZ, in the same units. Zero is
	// every connection, whatever its demand.
	FactChargedDemand FactKind = "bkz_charged_demand"
	// FactAllowanceForNewNetworks grants the allowance only in networks built
	// after the date in Detail.
	FactAllowanceForNewNetworks FactKind = "allowance_for_new_networks"
	// FactTransition keeps an earlier BKZ method for old networks. Detail is the
	// date on which that ends, DetailOpenEnded, or DetailStatute where the clause
	// only cites § 29 NAV.
	FactTransition FactKind = "bkz_transition"
	// FactFurtherBKZ charges for a rise in demand. Detail is DetailYes if the
	// rise must be considerable, and DetailNo if any rise will do.
	FactFurtherBKZ FactKind = "further_bkz"
	// FactItemised says whether BKZ and connection cost are shown apart:
	// DetailYes or DetailNo.
	FactItemised FactKind = "itemised"

	// FactFlatConnection allows flat rates for the connection.
	FactFlatConnection FactKind = "flat_connection"
	// FactOwnWorkCredit says whether own work is credited: DetailYes or DetailNo.
	FactOwnWorkCredit FactKind = "own_work_credit"
	// FactPrepayment asks for payment in advance. Detail is DetailYes if only for
	// a cause that the NAV names, and DetailNo otherwise.
	FactPrepayment FactKind = "prepayment"
	// FactInstalments asks for instalments, with Detail as for FactPrepayment.
	FactInstalments FactKind = "instalments"
	// FactRefundPeriod is the period in which further connections lead to a
	// refund. Zero rules a refund out.
	FactRefundPeriod FactKind = "refund_period"

	// FactPaymentTerm is the period after which an invoice is due, zero for at
	// once. Detail is what starts it: DetailReceipt, DetailInvoiceDate,
	// DetailEvent, or "" if the clause does not say. With DetailStatute and no
	// Value, the clause defers to § 23 NAV.
	FactPaymentTerm FactKind = "payment_term"
	// FactDueOnCompletion makes the cost due when the connection is finished.
	FactDueOnCompletion FactKind = "due_on_completion"

	// FactInterruptionWarning is the period between the warning and an
	// interruption for arrears or a like breach. Zero is no warning.
	FactInterruptionWarning FactKind = "interruption_warning"
	// FactInterruptionNotice is how long before it the day of such an
	// interruption is announced. Zero is no notice.
	FactInterruptionNotice FactKind = "interruption_notice"
	// FactFlatInterruption charges a flat rate for interrupting or restoring.
	FactFlatInterruption FactKind = "flat_interruption"
	// FactLowerCostProof says whether the customer may prove lower cost:
	// DetailYes or DetailNo.
	FactLowerCostProof FactKind = "lower_cost_proof"

	// FactChangesAtMonthStart says whether changes to the conditions wait for the
	// start of a month: DetailYes or DetailNo.
	FactChangesAtMonthStart FactKind = "changes_at_month_start"
	// FactChargerConsent is the power above which a vehicle charger needs
	// consent, in kVA or kW. Zero is every charger.
	FactChargerConsent FactKind = "charger_consent"
	// FactChargerReply is the period in which the operator answers about a charger.
	FactChargerReply FactKind = "charger_reply"
	// FactLiabilityCap limits damages to Value euros, for DetailPerUser or DetailPerEvent.
	FactLiabilityCap FactKind = "liability_cap"
	// FactLiabilityFloor is the loss in euros below which nothing is paid.
	FactLiabilityFloor FactKind = "liability_floor"

	// FactNAVDate is the date, in Detail, that the document gives the NAV.
	FactNAVDate FactKind = "nav_date"
	// FactDeadReference cites the clause number in Detail, which the document lacks.
	FactDeadReference FactKind = "dead_reference"
	// FactLostReference is the same where OCR may have lost the clause's number.
	FactLostReference FactKind = "lost_reference"
	// FactLiveReferences counts, in Value, the references that find their clause.
	FactLiveReferences FactKind = "live_references"
)

// The keywords of Fact.Detail.
const (
	DetailYes         = "yes"
	DetailNo          = "no"
	DetailStatute     = "statute"
	DetailOpenEnded   = "open_ended"
	DetailReceipt     = "receipt"
	DetailInvoiceDate = "invoice_date"
	DetailEvent       = "event" // such as completion or the order
	DetailPerUser     = "per_user"
	DetailPerEvent    = "per_event"
)

// Arbeitstag is a day from Monday to Friday. A Werktag may be a Saturday too.
const Arbeitstag Unit = "arbeitstag"
