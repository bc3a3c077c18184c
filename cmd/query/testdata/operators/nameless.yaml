navatlas_tariff: 1
documents:
  - name: scan.txt
    flags: [price_sheet, ocr]
    charges:
      - {kind: connection, role: base, item: individual, status: at_cost, evidence: [{line: 1}]}
      - {kind: dunning, role: base, item: standard, rate: 242, evidence: [{line: 2}]}
