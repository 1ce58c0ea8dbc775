# Rendered from helm/batchfront by scripts/render-k8s. Change the chart, not this file.
apiVersion: v1
kind: ServiceAccount
metadata:
  name: "batchfront"
  labels:
    app.kubernetes.io/name: "batchfront"
    app.kubernetes.io/instance: "batchfront"
    app.kubernetes.io/version: "0.1.0"
automountServiceAccountToken: false
