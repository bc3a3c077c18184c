# A navatlas tariff file. Amounts are net euros, with a decimal point: 1234.50.
# To correct a rule, edit it and ingest this file; leave sha256 and checksum as they are.
navatlas_tariff: 1
operator: Netzwerke Saarlouis GmbH
parameters: [BKZsp]
documents:
  - name: netzwerke-saarlouis.txt
    title: Ergänzende Bedingungen
    sha256: 3aa216ec5a370b1242d0484afda698dd862989a6dfe32e52f9dbd9c070fd0f3e
    valid_from: 2008-01-01
    flags: [conditions]
    vat_percent: 19
    charges:
      - kind: bkz
        role: base
        item: demand
        quantity: max(0, demand_kw - 30)
        unit: kW
        rate: BKZsp
        fallback: true
        evidence: [{clause: "1.4", line: 52}]
      - kind: bkz
        role: limit
        item: beyond_flat_rate
        when: [use = household, dwellings > 20]
        status: on_request
        evidence: [{clause: 1.3 (1), line: 30}]
      - kind: bkz
        role: exemption
        item: temporary
        when: [temporary = yes]
        evidence: [{clause: "1.5", line: 64}]
      - kind: bkz
        role: exemption
        item: allowance
        when: [demand_kw <= 30]
        fallback: true
        evidence: [{clause: "1.2", line: 14}]
      - kind: connection
        role: base
        item: price_sheet
        status: not_stated
        fallback: true
        evidence: [{clause: "2", line: 77}]
    definitions:
      - name: household_kw
        value: 'table(dwellings, 1: 13, 2: 21.6, 3: 27.9, 4: 31, 5: 32, 6: 33, 7: 34, 8: 35, 9: 36, 10: 37, 11: 37.5, 12: 38, 13: 38.5, 14: 39, 15: 39.5, 16: 40, 17: 40.5, 18: 41, 19: 41.5, 20: 42)'
        evidence: [{clause: 1.3 (1), line: 24}, {clause: 1.3 (1), line: 25}, {clause: 1.3 (1), line: 26}, {clause: 1.3 (1), line: 27}, {clause: 1.3 (1), line: 28}, {clause: 1.3 (1), line: 29}]
      - name: allowance_kw
        value: 30
        evidence: [{clause: "1.2", line: 14}]
      - name: interruptible_free
        value: 1
        evidence: [{clause: "1.6", line: 65}]
    references:
      - title: Preisblatt „Verteilnetz Strom und Gas“
        for: bkz
        evidence: [{clause: "1.4", line: 62}]
      - title: Preisblatt „Netzanschluss – Strom“
        for: connection
        evidence: [{clause: "2", line: 77}]
    facts:
      - kind: nav_date
        detail: "2006-10-26"
        evidence: [{line: 3}]
      - kind: further_bkz
        detail: "no"
        evidence: [{clause: "1.1", line: 10}]
      - kind: bkz_share
        value: 50
        unit: '%'
        evidence: [{clause: "1.2", line: 14}]
      - kind: bkz_allowance
        value: 30
        unit: kW
        evidence: [{clause: "1.2", line: 14}]
      - kind: flat_connection
        evidence: [{clause: "2", line: 75}]
      - kind: own_work_credit
        detail: "yes"
        evidence: [{clause: "2", line: 77}]
      - kind: own_work_credit
        detail: "yes"
        evidence: [{clause: "2", line: 77}]
      - kind: itemised
        detail: "yes"
        evidence: [{clause: "3", line: 81}]
      - kind: due_on_completion
        evidence: [{clause: "3", line: 83}]
      - kind: instalments
        detail: "no"
        evidence: [{clause: "3", line: 83}]
      - kind: flat_interruption
        evidence: [{clause: "6", line: 101}]
      - kind: live_references
        value: 5
        evidence: [{}]
      - kind: vat_rate
        value: 19
        unit: '%'
        evidence: [{clause: "8", line: 109}]
    checksum: 84acd8cc56332858
