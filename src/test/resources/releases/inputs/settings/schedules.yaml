simulation: {cases: 400, replications: 2, start: "2024-03-01T10:00:00+05:30"}
batching:
  activities:
    Immunoassay run: {fixedCost: 60, costPerInstance: 6, maxSize: 20}
policy:
  Courier trip: [{hours: [9, 12, 16]}]
  Immunoassay run: [{days: [TUESDAY, FRIDAY], hours: [14]}, {minSize: 18}]
  Send report: [{days: [MONDAY, THURSDAY], minSize: 3}]
