navatlas_tariff: 1
operator: Netze Ahornmünde GmbH & Co. KG
documents:
  - name: ahorn-2020.txt
    valid_from: 2020-01-01
    flags: [price_sheet]
    charges:
      - {kind: bkz, role: base, item: demand, quantity: "max(0, demand_kw - 30)", unit: kW, rate: 96.87, evidence: [{clause: "1", line: 1}]}
      - {kind: connection, role: base, item: flat, rate: 1080, evidence: [{clause: "2.1", line: 2}]}
      - {kind: connection, role: extra, item: length, quantity: "max(0, length_m - 10)", unit: m, rate: 54, evidence: [{clause: "2.2", line: 3}]}
      - {kind: connection, role: credit, item: discount, when: [option.estate = new], rate: 0.1 × base_sum, evidence: [{clause: "2.3", line: 4}]}
      - {kind: dunning, role: base, item: standard, rate: 5, vat_free: true, evidence: [{clause: "3", line: 5}]}
      - {kind: reconnection, role: base, item: standard, rate: 50, evidence: [{clause: "4", line: 6}]}
      - {kind: reconnection, role: variant, item: after_hours, rate: 80, evidence: [{clause: "4", line: 7}]}
    options:
      - {name: estate, choices: [old, new], default: old}
    exclusions:
      - {work: civil_works, evidence: [{clause: "2.4", line: 8}]}
  - name: ahorn-2027.txt
    valid_from: 2027-01-01
    flags: [price_sheet]
    charges:
      - {kind: bkz, role: base, item: demand, quantity: "max(0, demand_kw - 30)", unit: kW, rate: 96.8700, evidence: [{clause: "1", line: 1}]}
      - {kind: connection, role: base, item: flat, rate: 1200, evidence: [{clause: "2.1", line: 2}]}
      - {kind: connection, role: extra, item: length, quantity: "max(0, length_m - 10)", unit: m, rate: 54, evidence: [{clause: "2.2", line: 3}]}
      - {kind: dunning, role: base, item: standard, rate: 5, vat_free: true, evidence: [{clause: "3", line: 5}]}
      - {kind: collection, status: unreadable, evidence: [{clause: "5", line: 9}]}
