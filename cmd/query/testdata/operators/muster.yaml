navatlas_tariff: 1
operator: Stadtwerke Musterstadt GmbH
documents:
  - name: muster.txt
    valid_from: 2024-01-01
    flags: [price_sheet, fictitious]
    charges:
      - {kind: bkz, role: exemption, item: waived, evidence: [{clause: "1", line: 1}]}
      - {kind: connection, role: base, item: flat, rate: 999.99, evidence: [{clause: "2", line: 2}]}
      - {kind: connection, role: limit, item: beyond_flat_rate, when: [private_m > 30], status: on_request, evidence: [{clause: "2", line: 3}]}
