{{- if eq (include "batchfront.autoscaler" .) "cpu" -}}
{{- $resources := .Values.worker.resources | default dict }}
{{- if not (or (dig "requests" "cpu" "" $resources) (dig "limits" "cpu" "" $resources)) }}
{{- fail "scaling on CPU use needs worker.resources.requests.cpu" }}
{{- end -}}
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- include "batchfront.role.metadata" (list . "worker") | nindent 2 }}
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: {{ include "batchfront.fullname" . }}-worker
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
