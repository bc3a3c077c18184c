navatlas_tariff: 1
operator: Kommunale Energie- und Wasserversorgung Birkenau AG
documents:
  - name: birke.txt
    valid_from: 2007-07-01
    flags: [conditions]
    charges:
      - {kind: bkz, role: base, item: demand, quantity: "max(0, demand_kw - 30)", unit: kW, rate: BKZsp, evidence: [{clause: "1.2", line: 1}]}
      - {kind: connection, role: base, item: flat, rate: 100, evidence: [{clause: "2", line: 2}]}
      - {kind: commissioning, role: base, item: standard, quantity: 1.5, unit: h, rate: Monteurstunde, evidence: [{clause: "3", line: 3}]}
    references:
      - {title: Preisblatt „Strom“, for: bkz, evidence: [{clause: "1.3", line: 4}]}
