{{- with .Values.kafka }}
{{- if .strimzi.enabled }}
{{- $kafka := . }}
{{- /* As the service would create them. */}}
{{- $topics := dict
  "requests" dict
  "fronts" dict
  "dead-letters" dict
  "models" (dict "cleanup.policy" "compact,delete" "retention.ms" "604800000" "segment.ms" "604800000")
  "evaluations" (dict "cleanup.policy" "delete" "retention.ms" "86400000" "segment.ms" "86400000")
  "evaluation-results" (dict "cleanup.policy" "delete" "retention.ms" "3600000" "segment.ms" "3600000")
}}
{{- range $topic, $config := $topics }}
---
apiVersion: {{ $kafka.strimzi.apiVersion }}
kind: KafkaTopic
metadata:
  name: {{ include "batchfront.topicResource" (printf "%s.%s" $kafka.topics.prefix $topic) }}
  {{- with $kafka.strimzi.namespace }}
  namespace: {{ quote . }}
  {{- end }}
  labels:
    {{- include "batchfront.labels" $ | nindent 4 }}
    strimzi.io/cluster: {{ quote $kafka.strimzi.cluster }}
  annotations:
    # Strimzi deletes a topic with its resource, and uninstalling must lose no request.
    helm.sh/resource-policy: keep
spec:
  topicName: {{ $kafka.topics.prefix }}.{{ $topic }}
  partitions: {{ ternary $kafka.topics.partitions 1 (eq $topic "evaluations") }}
  {{- with $kafka.topics.replicas }}
  replicas: {{ . }}
  {{- end }}
  {{- with $config }}
  config:
    {{- toYaml . | nindent 4 }}
  {{- end }}
{{- end }}
{{- end }}
{{- end }}
