simulation: {cases: 400, replications: 3, seed: 7}
batching:
  default: {fixedCost: 5, maxSize: 12}
  activities:
    Courier trip: {execution: parallel, costPerInstance: {"1": 2, "5": 1.5}, setupTime: 4 min}
    Chemistry analyser run: {execution: hybrid, factor: 0.3, durationScale: {"1": 1, "4": 0.8}}
    Validate result: {execution: sequential, setupTime: 3 min, maxSize: 4}
policy:
  Courier trip: [{minSize: 6}]
  Chemistry analyser run: [{minSize: 9}]
  Validate result: [{minSize: 5}]
