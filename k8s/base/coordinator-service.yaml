# Rendered from helm/batchfront by scripts/render-k8s. Change the chart, not this file.
apiVersion: v1
kind: Service
metadata:
  name: batchfront-coordinator
  labels:
    app.kubernetes.io/name: "batchfront"
    app.kubernetes.io/instance: "batchfront"
    app.kubernetes.io/version: "0.1.0"
    app.kubernetes.io/component: coordinator
spec:
  type: ClusterIP
  ports:
    - name: http
      port: 80
      targetPort: http
  selector:
    app.kubernetes.io/name: "batchfront"
    app.kubernetes.io/instance: "batchfront"
    app.kubernetes.io/component: coordinator
