{{/* keda, cpu or none. */}}
{{- define "batchfront.autoscaler" -}}
{{- $mode := .Values.worker.autoscaling.mode }}
{{- if eq $mode "auto" }}
{{- ternary "keda" "cpu" (.Capabilities.APIVersions.Has "keda.sh/v1alpha1") }}
{{- else }}
{{- $mode }}
{{- end }}
{{- end }}

{{/* A worker past the partition count would be given no work. */}}
{{- define "batchfront.maxWorkers" -}}
{{- min .Values.worker.autoscaling.maxReplicas .Values.kafka.topics.partitions }}
{{- end }}

{{- define "batchfront.minWorkers" -}}
{{- with .Values.worker.autoscaling }}
{{- if gt (int .minReplicas) (int .maxReplicas) }}
{{- fail (printf "worker.autoscaling.minReplicas (%v) must not exceed maxReplicas (%v)" .minReplicas .maxReplicas) }}
{{- end }}
{{- end }}
{{- min .Values.worker.autoscaling.minReplicas .Values.kafka.topics.partitions }}
{{- end }}

{{- define "batchfront.workerGroup" -}}
{{- .Values.kafka.topics.prefix }}-workers
{{- end }}

{{/* KEDA runs in another namespace, where a bare Service name does not resolve. */}}
{{- define "batchfront.qualifiedBrokers" -}}
{{- $brokers := list }}
{{- range splitList "," .Values.kafka.bootstrapServers }}
{{- $brokers = append $brokers (regexReplaceAll "^([^.:\\[]+):" . (printf "${1}.%s.svc:" $.Release.Namespace)) }}
{{- end }}
{{- join "," $brokers }}
{{- end }}

{{/* The Secrets with which KEDA reads the backlog: the workers' own. Takes .Values.kafka. */}}
{{- define "batchfront.kedaSecrets" -}}
{{- $refs := list }}
{{- if .sasl.enabled }}
{{- $refs = append $refs (dict "parameter" "password" "name" .sasl.existingSecret "key" .sasl.passwordKey) }}
{{- end }}
{{- with .tls.ca.existingSecret }}
{{- $refs = append $refs (dict "parameter" "ca" "name" . "key" $.tls.ca.key) }}
{{- end }}
{{- with .tls.client.existingSecret }}
{{- $refs = append $refs (dict "parameter" "cert" "name" . "key" $.tls.client.certificateKey) }}
{{- $refs = append $refs (dict "parameter" "key" "name" . "key" $.tls.client.privateKeyKey) }}
{{- end }}
{{- with $refs }}
{{- toYaml . }}
{{- end }}
{{- end }}
