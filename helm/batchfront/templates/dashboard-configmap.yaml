{{- if .Values.monitoring.dashboard.enabled -}}
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ include "batchfront.fullname" . }}-dashboard
  labels:
    {{- include "batchfront.labels" . | nindent 4 }}
    {{- with .Values.monitoring.dashboard.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
data:
  batchfront.json: |
    {{- .Files.Get "dashboards/batchfront.json" | trim | nindent 4 }}
{{- end }}
