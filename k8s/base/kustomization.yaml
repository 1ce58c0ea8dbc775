# Rendered from helm/batchfront by scripts/render-k8s. Change the chart, not this file.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - coordinator-deployment.yaml
  - coordinator-networkpolicy.yaml
  - coordinator-poddisruptionbudget.yaml
  - coordinator-service.yaml
  - serviceaccount.yaml
  - worker-deployment.yaml
  - worker-horizontalpodautoscaler.yaml
  - worker-networkpolicy.yaml
  - worker-poddisruptionbudget.yaml
