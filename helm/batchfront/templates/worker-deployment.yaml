apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "batchfront.role.metadata" (list . "worker") | nindent 2 }}
spec:
  {{- if eq (include "batchfront.autoscaler" .) "none" }}
  replicas: {{ min .Values.worker.replicas .Values.kafka.topics.partitions }}
  {{- end }}
  {{- include "batchfront.role.pods" (list . "worker") | nindent 2 }}
