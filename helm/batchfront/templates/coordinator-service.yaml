apiVersion: v1
kind: Service
metadata:
  {{- include "batchfront.role.metadata" (list . "coordinator") | nindent 2 }}
  {{- with .Values.service.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  type: {{ .Values.service.type }}
  ports:
    - name: http
      port: {{ .Values.service.port }}
      targetPort: http
  selector:
    {{- include "batchfront.role.selector" (list . "coordinator") | nindent 4 }}
