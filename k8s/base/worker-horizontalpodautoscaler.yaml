# Rendered from helm/batchfront by scripts/render-k8s. Change the chart, not this file.
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: batchfront-worker
  labels:
    app.kubernetes.io/component: worker
    app.kubernetes.io/instance: batchfront
    app.kubernetes.io/name: batchfront
    app.kubernetes.io/version: 0.1.0
  annotations:
    # Lets KEDA accept a ScaledObject in the upgrade that removes this autoscaler.
    validations.keda.sh/hpa-ownership: "false"
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: batchfront-worker
  minReplicas: 1
  maxReplicas: 12
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 70
