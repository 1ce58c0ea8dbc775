simulation: {cases: 400, replications: 3, seed: -3, allocation: earliestStart}
batching:
  default: {fixedCost: 12.5}
policy:
  Courier trip: [{sinceLast: 10 min}, {sinceFirst: 90 min}]
  Chemistry analyser run: [{minSize: 4, sinceFirst: 45 min}, {minSize: 15}]
  Immunoassay run: [{sinceFirst: 2h, sinceLast: 15 min}]
