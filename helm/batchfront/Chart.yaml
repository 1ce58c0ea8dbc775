apiVersion: v2
name: batchfront
description: Finds the batching policies with the best trade-offs between time and cost, on workers that scale with their backlog
type: application
version: 0.1.0
appVersion: "0.1.0"
kubeVersion: ">=1.30.0-0"
keywords: [bpmn, simulation, batching, pareto, kafka, keda]
