# Rendered from helm/batchfront by scripts/render-k8s. Change the chart, not this file.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: batchfront-worker
  labels:
    app.kubernetes.io/name: "batchfront"
    app.kubernetes.io/instance: "batchfront"
    app.kubernetes.io/version: "0.1.0"
    app.kubernetes.io/component: worker
spec:
  maxUnavailable: 50%
  # No pod may be ready while the broker or the database is down, and that must not hold up the draining of a node.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: "batchfront"
      app.kubernetes.io/instance: "batchfront"
      app.kubernetes.io/component: worker
