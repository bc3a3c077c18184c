# A navatlas tariff file. Amounts are net euros, with a decimal point: 1234.50.
# To correct a rule, edit it and ingest this file; leave sha256 and checksum as they are.
navatlas_tariff: 1
operator: Stadtwerke Musterhausen GmbH
parameters: [Wegegeld]
documents:
  - name: preisblatt.pdf
    title: 'Preisblatt: Strom'
    url: https://musterhausen.example/preisblatt.pdf
    sha256: b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2
    valid_from: 2025-01-01
    flags: [price_sheet, fictitious, corrected]
    vat_percent: 19
    charges:
      - kind: connection
        role: base
        item: flat
        when: [line = cable, fuse_a <= 100]
        rate: 1250.00
        evidence: [{clause: "2.10", page: 1, line: 14}]
      - kind: connection
        role: extra
        item: length
        quantity: max(0, length_m - 10)
        unit: m
        rate: 48.7450
        evidence: [{clause: "2.11", page: 1, line: 15}]
      - kind: connection
        role: credit
        item: discount
        when: [option.new_estate = yes]
        rate: 0.1 × base_sum
      - kind: dunning
        role: base
        item: standard
        rate: 2.50
        vat_free: true
        evidence: [{clause: "4", page: 2, line: 3}]
      - kind: commissioning
        status: unreadable # to correct: replace this line by "rate: 1234.50" (net); a price per m or kW needs a quantity too
        evidence: [{clause: "3", page: 2, line: 1}]
    definitions:
      - name: BKZsp
        value: 61.2
        evidence: [{clause: "1", page: 1, line: 6}]
    options:
      - name: new_estate
        choices: ["no", "yes"]
        default: "no"
        evidence: [{clause: "2.12", page: 1, line: 17}]
    exclusions:
      - work: house_entry
        evidence: [{clause: "2", page: 1, line: 12}]
    facts:
      - kind: net_gross_mismatch
        value: 50
        unit: EUR
        other: 58
        detail: "19"
        evidence: [{clause: "5", page: 2, line: 9}]
    checksum: babb212086824ae8
  - name: bedingungen.txt
    operator: Stadtwerke Musterhausen
    title: Ergänzende Bedingungen
    sha256: a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1
    valid_from: 2019-07-01
    flags: [conditions, ocr, fictitious]
    charges:
      - kind: bkz
        role: base
        item: demand
        quantity: max(0, demand_kw - allowance_kw)
        unit: kW
        rate: BKZsp
        fallback: true
        evidence: [{clause: II.1, line: 31}]
      - kind: bkz
        role: limit
        item: beyond_flat_rate
        when: [network_built < 1980-04-01]
        status: on_request
        evidence: [{clause: II.4, line: 40}]
      - kind: collection
        role: base
        item: standard
        rate: 0.5 × Wegegeld
    definitions:
      - name: household_kw
        when: [dwellings <= 6]
        value: 'table(dwellings, 1: 14, 3: 30, 6: 36)'
        evidence: [{clause: II.2, line: 35}]
    references:
      - title: Preisblatt „Strom“
        for: bkz
        evidence: [{clause: II.1, line: 32}]
      - title: Anlage 1
        annex: true
    checksum: 44b9c67953ff3ed9
