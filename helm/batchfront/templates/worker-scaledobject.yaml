{{- if eq (include "batchfront.autoscaler" .) "keda" -}}
{{- $keda := .Values.worker.autoscaling.keda }}
{{- $kafka := .Values.kafka }}
{{- $name := printf "%s-worker" (include "batchfront.fullname" .) }}
{{- $earlier := (lookup "autoscaling/v2" "HorizontalPodAutoscaler" .Release.Namespace $name).metadata -}}
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "batchfront.role.metadata" (list . "worker") | nindent 2 }}
  annotations:
    scaledobject.keda.sh/transfer-hpa-ownership: "true"
spec:
  {{- if and $earlier (not $earlier.ownerReferences) (not (dig "annotations" "validations.keda.sh/hpa-ownership" "" $earlier)) }}
  # KEDA refuses a Deployment that has an autoscaler, unless it is told to take that very one over.
  advanced:
    horizontalPodAutoscalerConfig:
      name: {{ $name }}
  {{- end }}
  scaleTargetRef:
    name: {{ include "batchfront.fullname" . }}-worker
  minReplicaCount: {{ include "batchfront.minWorkers" . }}
  maxReplicaCount: {{ include "batchfront.maxWorkers" . }}
  pollingInterval: {{ $keda.pollingInterval }}
  cooldownPeriod: {{ $keda.cooldownPeriod }}
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: {{ include "batchfront.qualifiedBrokers" . | quote }}
        topic: {{ $kafka.topics.prefix }}.evaluations
        consumerGroup: {{ include "batchfront.workerGroup" . }}
        lagThreshold: {{ quote $keda.lagThreshold }}
        activationLagThreshold: "0"
        # As the workers read, so that chunks sent before the first worker ever ran count as backlog.
        offsetResetPolicy: earliest
        allowIdleConsumers: "false"
        {{- if $kafka.sasl.enabled }}
        sasl: {{ get (dict "PLAIN" "plaintext" "SCRAM-SHA-256" "scram_sha256" "SCRAM-SHA-512" "scram_sha512") $kafka.sasl.mechanism }}
        {{- end }}
        {{- if $kafka.tls.enabled }}
        tls: enable
        {{- end }}
      {{- if include "batchfront.kedaSecrets" $kafka }}
      authenticationRef:
        name: {{ include "batchfront.fullname" . }}-worker
      {{- end }}
{{- end }}
