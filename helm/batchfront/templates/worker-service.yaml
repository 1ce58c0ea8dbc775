{{- if .Values.monitoring.serviceMonitor.enabled -}}
# Nothing calls a worker: this Service only lets the ServiceMonitor find them.
apiVersion: v1
kind: Service
metadata:
  {{- include "batchfront.role.metadata" (list . "worker") | nindent 2 }}
spec:
  clusterIP: None
  ports:
    - name: http
      port: 8080
      targetPort: http
  selector:
    {{- include "batchfront.role.selector" (list . "worker") | nindent 4 }}
{{- end }}
