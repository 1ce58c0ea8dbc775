# Rendered from helm/batchfront by scripts/render-k8s. Change the chart, not this file.
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: batchfront-worker
  labels:
    app.kubernetes.io/name: "batchfront"
    app.kubernetes.io/instance: "batchfront"
    app.kubernetes.io/version: "0.1.0"
    app.kubernetes.io/component: worker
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
