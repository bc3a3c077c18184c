# A navatlas tariff file. Amounts are net euros, with a decimal point: 1234.50.
# To correct a rule, edit it and ingest this file; leave sha256 and checksum as they are.
navatlas_tariff: 1
operator: KEW AG Neunkirchen
parameters: [BKZsp]
documents:
  - name: kew-neunkirchen.txt
    title: Ergänzende Bedingungen
    sha256: 30c480d98c0a7e7fe1074a385227a1741bb78394e4b3b6324bfc347cb954027c
    valid_from: 2007-07-01
    flags: [conditions, ocr]
    charges:
      - kind: bkz
        role: base
        item: demand
        quantity: max(0, demand_kw - 30)
        unit: kW
        rate: BKZsp
        fallback: true
        evidence: [{clause: 1.3 (3), line: 112}]
      - kind: bkz
        role: exemption
        item: temporary
        when: [temporary = yes]
        evidence: [{clause: 1.3 (3), line: 128}]
      - kind: bkz
        role: exemption
        item: allowance
        when: [demand_kw <= 30]
        fallback: true
        evidence: [{line: 30}]
      - kind: connection
        role: base
        item: price_sheet
        status: not_stated
        fallback: true
        evidence: [{line: 161}]
    definitions:
      - name: household_kw
        value: 'table(dwellings, 1: 13, 2: 21.6, 3: 27.9, 4: 31, 5: 32, 6: 33, 7: 34, 8: 35, 9: 36, 10: 37, 11: 37.5, 12: 38, 13: 38.5, 14: 39, 15: 39.5, 16: 40, 17: 40.5, 18: 41, 19: 41.5, 20: 42)'
        evidence: [{clause: 1.3 (1), line: 59}, {clause: 1.3 (1), line: 60}, {clause: 1.3 (1), line: 61}, {clause: 1.3 (1), line: 62}, {clause: 1.3 (1), line: 63}, {clause: 1.3 (1), line: 65}]
      - name: allowance_kw
        value: 30
        evidence: [{line: 30}]
    references:
      - title: Preisblatt „Verteilnetz Strom und Gas“
        for: bkz
        evidence: [{clause: 1.3 (3), line: 125}]
      - title: Preisblatt „Verteilnetz Strom und Erdgas“
        for: connection
        evidence: [{line: 161}]
    facts:
      - kind: further_bkz
        detail: "no"
        evidence: [{line: 11}]
      - kind: bkz_share
        value: 50
        unit: '%'
        evidence: [{line: 30}]
      - kind: bkz_allowance
        value: 30
        unit: kW
        evidence: [{line: 30}]
      - kind: flat_connection
        evidence: [{line: 149}]
      - kind: own_work_credit
        detail: "yes"
        evidence: [{line: 160}]
      - kind: own_work_credit
        detail: "yes"
        evidence: [{line: 161}]
      - kind: itemised
        detail: "yes"
        evidence: [{line: 169}]
      - kind: due_on_completion
        evidence: [{line: 177}]
      - kind: instalments
        detail: "no"
        evidence: [{line: 179}]
      - kind: flat_interruption
        evidence: [{line: 219}]
      - kind: lost_reference
        detail: "6"
        evidence: [{line: 233}]
      - kind: live_references
        value: 3
        evidence: [{}]
    checksum: 4e8a71a59df63544
