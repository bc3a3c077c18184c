# A navatlas tariff file. Amounts are net euros, with a decimal point: 1234.50.
# To correct a rule, edit it and ingest this file; leave sha256 and checksum as they are.
navatlas_tariff: 1
operator: Stadtwerke Kusel GmbH
parameters: [Monteurstunde]
documents:
  - name: stadtwerke-kusel.txt
    title: Ergänzende Bedingungen der Stadtwerke Kusel GmbH (Netzbetreiber)
    sha256: 85568897c0ffba3d96205b45699c351f26feae7d1b3b611092f5e238e9a406b2
    valid_from: 2015-06-01
    flags: [conditions, price_sheet]
    vat_percent: 19
    charges:
      - kind: bkz
        role: base
        item: dwellings
        when: [use = household]
        quantity: min(dwellings, 3)
        unit: WE
        rate: 0.00
        evidence: [{clause: I 1.2, line: 28}]
      - kind: bkz
        role: extra
        item: dwellings
        when: [use = household]
        quantity: max(0, min(dwellings, 10) - 3)
        unit: WE
        rate: 96.87
        evidence: [{clause: I 1.2, line: 31}]
      - kind: bkz
        role: extra
        item: dwellings
        when: [use = household]
        quantity: max(0, dwellings - 10)
        unit: WE
        rate: 45.90
        evidence: [{clause: I 1.2, line: 38}]
      - kind: bkz_increase
        role: base
        item: demand
        quantity: ceil(increase_kw / cos_phi)
        unit: kVA
        rate: 85.00
        evidence: [{clause: I 1.3, line: 60}]
      - kind: bkz
        role: exemption
        item: allowance
        when: [demand_kw <= 30]
        fallback: true
        evidence: [{clause: I 1.2, line: 42}]
      - kind: connection
        role: base
        item: base
        when: [line = overhead]
        rate: 680.00
        evidence: [{clause: I 2.1, line: 71}]
      - kind: connection
        role: extra
        item: length
        when: [line = overhead]
        quantity: max(0, metres(public_m + private_m) - 20)
        unit: m
        rate: 41.00
        evidence: [{clause: I 2.1.1 a), line: 77}]
      - kind: connection
        role: base
        item: base
        when: [line = cable]
        rate: 1080.00
        evidence: [{clause: I 2.1, line: 71}]
      - kind: connection
        role: extra
        item: length
        when: [line = cable]
        quantity: max(0, metres(public_m + private_m) - 10)
        unit: m
        rate: 54.00
        evidence: [{clause: I 2.1.1 b), line: 78}]
      - kind: connection
        role: extra
        item: cross_section
        when: [line = cable, cable_mm2 >= 70]
        quantity: metres(public_m + private_m)
        unit: m
        rate: 10.85
        evidence: [{clause: I 2.1.1 c), line: 79}]
      - kind: connection
        role: variant
        item: own_wall_opening
        rate: 200.00
        evidence: [{clause: I 2.7, line: 120}]
      - kind: connection
        role: variant
        item: own_trench
        rate: 55.00
        evidence: [{clause: I 2.7, line: 119}]
      - kind: connection
        role: credit
        item: own_trench
        when: [line = cable]
        quantity: own_trench_m
        unit: m
        rate: 10.00
        evidence: [{clause: I 2.7, line: 118}]
      - kind: connection
        role: base
        item: beyond_flat_rate
        status: on_request
        fallback: true
        evidence: [{clause: I 2.2, line: 83}]
      - kind: temporary_connection
        role: variant
        item: special
        rate: 1 × Monteurstunde
        evidence: [{clause: II, line: 134}]
      - kind: change
        role: variant
        item: reinforcement
        rate: 539.00
        evidence: [{clause: I 2.4.1, line: 93}]
      - kind: commissioning
        role: base
        item: price_sheet
        status: not_stated
        fallback: true
        evidence: [{clause: II, line: 130}]
      - kind: temporary_connection
        role: base
        item: price_sheet
        status: not_stated
        fallback: true
        evidence: [{clause: II, line: 134}]
      - kind: disconnection
        role: base
        item: price_sheet
        status: not_stated
        fallback: true
        evidence: [{clause: III, line: 138}]
      - kind: reconnection
        role: base
        item: price_sheet
        status: not_stated
        fallback: true
        evidence: [{clause: III, line: 138}]
    definitions:
      - name: allowance_kw
        value: 30
        evidence: [{clause: I 1.2, line: 42}]
      - name: measured_m
        value: public_m + private_m
        evidence: [{clause: I 2.1, line: 67}]
    references:
      - title: Preisblatt
        for: commissioning
        evidence: [{clause: II, line: 130}]
      - title: Preisblatt
        for: temporary_connection
        evidence: [{clause: II, line: 134}]
      - title: Preisblatt
        for: disconnection
        evidence: [{clause: III, line: 138}]
      - title: Preisblatt
        for: reconnection
        evidence: [{clause: III, line: 138}]
      - title: Anhang 1
        annex: true
        evidence: [{clause: V, line: 148}]
    facts:
      - kind: nav_date
        detail: "2006-11-01"
        evidence: [{line: 10}]
      - kind: bkz_transition
        detail: statute
        evidence: [{clause: I 1.1, line: 21}]
      - kind: further_bkz
        detail: "no"
        evidence: [{clause: I 1.1, line: 21}]
      - kind: bkz_allowance
        value: 30
        unit: kW
        evidence: [{clause: I 1.2, line: 42}]
      - kind: further_bkz
        detail: "no"
        evidence: [{clause: I 1.3, line: 46}]
      - kind: own_work_credit
        detail: "yes"
        evidence: [{clause: I 2.7, line: 114}]
      - kind: own_work_credit
        detail: "yes"
        evidence: [{clause: I 2.7, line: 116}]
      - kind: itemised
        detail: "yes"
        evidence: [{clause: I 3, line: 124}]
      - kind: due_on_completion
        evidence: [{clause: I 3, line: 126}]
      - kind: instalments
        detail: "no"
        evidence: [{clause: I 3, line: 126}]
      - kind: flat_interruption
        evidence: [{clause: III, line: 140}]
      - kind: nav_date
        detail: "2006-11-01"
        evidence: [{clause: V, line: 148}]
      - kind: dead_reference
        detail: I 1.4.3
        evidence: [{clause: I 2.4.3, line: 100}]
      - kind: live_references
        value: 6
        evidence: [{}]
      - kind: vat_rate
        value: 19
        unit: '%'
        evidence: [{clause: IV, line: 144}]
      - kind: net_gross_mismatch
        value: 539
        unit: EUR
        other: 625.24
        detail: "19"
        evidence: [{clause: I 2.4.1, line: 93}]
    checksum: 6bbbfb23590c5d71
