# Rendered from helm/batchfront by scripts/render-k8s. Change the chart, not this file.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: batchfront-worker
  labels:
    app.kubernetes.io/name: "batchfront"
    app.kubernetes.io/instance: "batchfront"
    app.kubernetes.io/version: "0.1.0"
    app.kubernetes.io/component: worker
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: "batchfront"
      app.kubernetes.io/instance: "batchfront"
      app.kubernetes.io/component: worker
  policyTypes: [Ingress, Egress]
  ingress:
    - ports:
        - port: 8080
  egress:
    - ports:
        - port: 53
          protocol: UDP
        - port: 53
        # A policy sees the pod's port, and OpenShift's DNS pods listen on this one.
        - port: 5353
          protocol: UDP
        - port: 5353
        - port: 9092
