{{- /* Only in an upgrade that may not set a count itself: see _replicas.tpl. */}}
{{- range $name := list "coordinator" "worker" }}
{{- $role := list $ $name }}
{{- $plan := include "batchfront.role.replicas" $role | fromYaml }}
{{- with $plan.pin }}
---
{{ include "batchfront.role.autoscaler" $role }}
  minReplicas: {{ . }}
  maxReplicas: {{ . }}
{{- end }}
{{- if $plan.recreate }}
---
# Takes the place of a Deployment that has no pods and is then deleted, so that the upgrade makes a new one.
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "batchfront.role.metadata" $role | nindent 2 }}
  annotations:
    helm.sh/hook: pre-upgrade
    helm.sh/hook-delete-policy: before-hook-creation,hook-succeeded
spec:
  replicas: 0
  {{- include "batchfront.role.pods" $role | nindent 2 }}
{{- end }}
{{- end }}
