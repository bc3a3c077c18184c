# A navatlas tariff file. Amounts are net euros, with a decimal point: 1234.50.
# To correct a rule, edit it and ingest this file; leave sha256 and checksum as they are.
navatlas_tariff: 1
operator: Netze ODR GmbH
documents:
  - name: netze-odr-netzentgelte.pdf
    title: Anlage 1 zum Lieferantenrahmenvertrag
    sha256: ca90832bf8a82b9175c80101e399354dc9a4c3005b4684061101c3a56d4d9aa0
    valid_from: 2025-01-01
    flags: [price_sheet]
    vat_percent: 19
    charges:
      - kind: disconnection
        role: variant
        item: failed_attempt
        rate: 66.00
        evidence: [{page: 9, line: 327}]
      - kind: disconnection
        role: base
        item: standard
        rate: 66.00
        evidence: [{page: 9, line: 325}]
      - kind: reconnection
        role: variant
        item: after_hours
        rate: 180.00
        evidence: [{page: 9, line: 328}]
      - kind: reconnection
        role: base
        item: standard
        rate: 66.00
        evidence: [{page: 9, line: 326}]
    facts:
      - kind: lost_reference
        detail: "14"
        evidence: [{clause: 3), page: 9, line: 341}]
      - kind: vat_rate
        value: 19
        unit: '%'
        evidence: [{page: 2, line: 54}]
    checksum: 49595181fc980763
