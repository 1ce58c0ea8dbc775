/** What the service assumes where settings say nothing. The form shows these in grey, and never sends them. */
export const DEFAULTS = {
  simulation: { cases: 1000, replications: 5, seed: 1, longRun: false, start: '2024-01-01T00:00:00Z' },
  search: { strategy: 'auto' },
  batching: {
    batchable: true,
    execution: 'parallel',
    factor: 0.5,
    maxSize: 50,
    fixedCost: 0,
    costPerInstance: 0,
    durationScale: 1,
    setupTime: 'PT0S',
    teardownTime: 'PT0S',
    interruptible: true,
  },
};
