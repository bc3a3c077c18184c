# A navatlas tariff file. Amounts are net euros, with a decimal point: 1234.50.
# To correct a rule, edit it and ingest this file; leave sha256 and checksum as they are.
navatlas_tariff: 1
operator: EVU Markt Kipfenberg
parameters: [Kh, Ku, Monteurstunde, SumPh, SumPu]
documents:
  - name: evu-kipfenberg.txt
    title: Ergänzende Bedingungen des EVU Markt Kipfenberg (Netzbetreiber)
    sha256: f8a1bd2d2c5f6dc76010c7c03af4cf2deb9e16cd920f8cc24e4ad75b0bf05ba0
    valid_from: 2007-05-01
    flags: [conditions, price_sheet]
    charges:
      - kind: bkz
        role: base
        item: cost_share
        when: [use = household]
        rate: 0.5 × Kh × (Ph / SumPh)
        fallback: true
        evidence: [{clause: 2.7 (1), line: 34}]
      - kind: bkz
        role: base
        item: cost_share
        when: [use = other]
        rate: 0.5 × Ku × (Pu / SumPu)
        fallback: true
        evidence: [{clause: 2.7 (2), line: 52}]
      - kind: bkz
        role: exemption
        item: allowance
        when: [demand_kw <= 30]
        fallback: true
        evidence: [{clause: "2.1", line: 21}]
      - kind: commissioning
        role: base
        item: standard
        rate: 1 × Monteurstunde
        fallback: true
        evidence: [{clause: "4.2", line: 74}]
      - kind: temporary_connection
        role: base
        item: individual
        status: at_cost
        fallback: true
        evidence: [{clause: "1.6", line: 14}]
      - kind: dunning
        role: base
        item: standard
        rate: 5.00
        vat_free: true
        evidence: [{clause: "7.2", line: 89}]
      - kind: collection
        role: base
        item: standard
        rate: 1 × Monteurstunde
        fallback: true
        vat_free: true
        evidence: [{clause: "7.2", line: 89}]
      - kind: disconnection
        role: base
        item: standard
        rate: 1 × Monteurstunde
        fallback: true
        vat_free: true
        evidence: [{clause: "8", line: 99}]
      - kind: reconnection
        role: base
        item: standard
        rate: 1 × Monteurstunde
        fallback: true
        evidence: [{clause: "8", line: 99}]
    definitions:
      - name: demand_step
        value: 1
        evidence: [{clause: "2.3", line: 23}]
      - name: allowance_kw
        value: 30
        evidence: [{clause: "2.1", line: 21}]
      - name: Ph
        when: [dwellings > 4]
        value: 2.2 + (dwellings - 4) × 0.3
        evidence: [{clause: 2.7 (1), line: 40}, {clause: 2.7 (1), line: 41}, {clause: 2.7 (1), line: 42}, {clause: 2.7 (1), line: 43}, {clause: 2.7 (1), line: 44}]
      - name: Ph
        value: 'table(dwellings, 1: 1, 2: 1.6, 3: 1.9, 4: 2.2)'
        evidence: [{clause: 2.7 (1), line: 40}, {clause: 2.7 (1), line: 41}, {clause: 2.7 (1), line: 42}, {clause: 2.7 (1), line: 43}, {clause: 2.7 (1), line: 44}]
      - name: Pu
        value: demand_kw
        evidence: [{clause: 2.7 (2), line: 52}]
    facts:
      - kind: nav_date
        detail: "2006-10-26"
        evidence: [{line: 5}]
      - kind: flat_connection
        evidence: [{clause: "1.3", line: 11}]
      - kind: bkz_allowance
        value: 30
        unit: kW
        evidence: [{clause: "2.1", line: 21}]
      - kind: bkz_transition
        detail: "2007-07-01"
        evidence: [{clause: "2.3", line: 23}]
      - kind: bkz_share
        value: 50
        unit: '%'
        evidence: [{clause: "2.7", line: 30}]
      - kind: bkz_share
        value: 50
        unit: '%'
        evidence: [{clause: 2.7 (1), line: 34}]
      - kind: bkz_share
        value: 50
        unit: '%'
        evidence: [{clause: 2.7 (2), line: 52}]
      - kind: bkz_transition
        detail: "2007-07-01"
        evidence: [{clause: "2.8", line: 62}]
      - kind: further_bkz
        detail: "yes"
        evidence: [{clause: "2.9", line: 63}]
      - kind: due_on_completion
        evidence: [{clause: "3.1", line: 67}]
      - kind: prepayment
        detail: "yes"
        evidence: [{clause: "3.2", line: 68}]
      - kind: instalments
        detail: "yes"
        evidence: [{clause: "3.3", line: 69}]
      - kind: payment_term
        value: 2
        unit: week
        detail: receipt
        evidence: [{clause: "7.1", line: 88}]
      - kind: lower_cost_proof
        detail: "yes"
        evidence: [{clause: "8", line: 99}]
      - kind: dead_reference
        detail: "3.6"
        evidence: [{clause: 2.7 (2), line: 54}]
      - kind: live_references
        value: 4
        evidence: [{}]
    checksum: 1a670126e31a39b2
