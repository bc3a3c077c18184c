navatlas_tariff: 1
operator: Netze Birkenfurt AG
documents:
  - name: birke-bedingungen.pdf
    valid_from: 2020-01-01
    flags: [conditions, price_sheet]
    charges:
      - {kind: bkz, role: base, item: demand, quantity: "max(0, demand_kw - 30)", unit: kW, rate: BKZsp, evidence: [{clause: "1.2", page: 3}]}
      - {kind: connection, role: base, item: flat, rate: 900, evidence: [{clause: "2.1", page: 4}]}
      - {kind: connection, role: credit, item: discount, when: [option.estate = new], rate: 100, evidence: [{clause: "2.2", page: 4}]}
      - {kind: collection, status: unreadable, evidence: [{clause: "5", page: 5}]}
    options:
      - {name: estate, choices: [old, new], default: old}
    exclusions:
      - {work: civil_works, evidence: [{clause: "2.4", page: 4}]}
