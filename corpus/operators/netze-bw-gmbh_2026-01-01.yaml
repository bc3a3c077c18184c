# A navatlas tariff file. Amounts are net euros, with a decimal point: 1234.50.
# To correct a rule, edit it and ingest this file; leave sha256 and checksum as they are.
navatlas_tariff: 1
operator: Netze BW GmbH
documents:
  - name: netze-bw-stromanschluss.html
    title: Netzanschluss
    sha256: bb68a3783cfc25b78017905ea7f30c8083f64718659706639d69d64ba8f0415f
    valid_from: 2026-01-01
    flags: [price_sheet]
    vat_percent: 19
    charges:
      - kind: bkz
        role: base
        item: dwellings
        when: [use = household, dwellings <= 2]
        rate: 0.00
        evidence: [{line: 2461}]
      - kind: bkz
        role: exemption
        item: allowance
        when: [demand_kw <= 30]
        fallback: true
        evidence: [{line: 3438}]
      - kind: connection
        role: base
        item: base
        when: [line = cable, fuse_a <= 50]
        rate: 600.00
        evidence: [{line: 2449}]
      - kind: connection
        role: extra
        item: length
        when: [line = cable, fuse_a <= 50]
        quantity: max(0, metres(private_m) - included_m)
        unit: m
        rate: 20.00
        evidence: [{line: 2453}]
      - kind: connection
        role: extra
        item: public_length
        when: [line = cable, fuse_a <= 50]
        quantity: max(0, metres(public_m) - 5)
        unit: m
        rate: 55.00
        evidence: [{line: 2457}]
      - kind: connection
        role: variant
        item: own_wall_opening
        rate: 40.00
        evidence: [{line: 2545}]
      - kind: connection
        role: credit
        item: own_trench
        when: [line = cable]
        quantity: own_trench_m
        unit: m
        rate: 7.00
        evidence: [{line: 2549}]
      - kind: connection
        role: limit
        item: beyond_flat_rate
        when: [private_m > 30]
        status: on_request
        evidence: [{line: 2483}]
      - kind: connection
        role: base
        item: beyond_flat_rate
        when: [line = overhead]
        status: on_request
        fallback: true
        evidence: [{line: 2483}]
      - kind: connection
        role: base
        item: beyond_flat_rate
        status: on_request
        fallback: true
        evidence: [{line: 2485}]
      - kind: connection
        role: limit
        item: beyond_flat_rate
        when: [fuse_a >= 63]
        status: on_request
        evidence: [{line: 2489}]
    definitions:
      - name: allowance_kw
        value: 30
        evidence: [{line: 3438}]
      - name: free_dwellings
        value: 2
        evidence: [{line: 3438}]
      - name: measured_m
        when: [line = cable]
        value: private_m
        evidence: [{clause: "3", line: 2178}]
      - name: measured_m
        value: public_m + private_m
        evidence: [{line: 2439}]
    facts:
      - kind: own_work_credit
        detail: "yes"
        evidence: [{line: 2545}]
      - kind: own_work_credit
        detail: "yes"
        evidence: [{line: 2549}]
      - kind: own_work_credit
        detail: "yes"
        evidence: [{line: 3503}]
      - kind: vat_rate
        value: 19
        unit: '%'
        evidence: [{line: 2502}]
      - kind: vat_basis_unstated
        evidence: [{line: 2449}]
    checksum: 05c6f53aca51c20e
