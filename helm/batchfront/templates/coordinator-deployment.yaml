apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "batchfront.role.metadata" (list . "coordinator") | nindent 2 }}
spec:
  replicas: {{ .Values.coordinator.replicas }}
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  {{- include "batchfront.role.pods" (list . "coordinator") | nindent 2 }}
