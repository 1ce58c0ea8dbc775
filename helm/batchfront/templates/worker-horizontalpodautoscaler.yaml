{{- if eq (include "batchfront.autoscaler" .) "cpu" -}}
{{- $resources := .Values.worker.resources | default dict }}
{{- if not (or (dig "requests" "cpu" "" $resources) (dig "limits" "cpu" "" $resources)) }}
{{- fail "scaling on CPU use needs worker.resources.requests.cpu" }}
{{- end -}}
{{ include "batchfront.role.autoscaler" (list . "worker") }}
  minReplicas: {{ max 1 (include "batchfront.minWorkers" .) }}
  maxReplicas: {{ include "batchfront.maxWorkers" . }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: {{ .Values.worker.autoscaling.cpu.targetUtilization }}
{{- end }}
