{{- $secrets := include "batchfront.kedaSecrets" .Values.kafka }}
{{- if and $secrets (eq (include "batchfront.autoscaler" .) "keda") -}}
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  {{- include "batchfront.role.metadata" (list . "worker") | nindent 2 }}
spec:
  secretTargetRef:
    {{- $secrets | nindent 4 }}
  {{- if .Values.kafka.sasl.enabled }}
  env:
    - parameter: username
      name: SASL_USERNAME
      containerName: worker
  {{- end }}
{{- end }}
