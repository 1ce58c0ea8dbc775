{{- if .Values.monitoring.alerts.enabled -}}
{{- $coordinators := printf "namespace=%q,job=\"%s-coordinator\"" .Release.Namespace (include "batchfront.fullname" .) }}
{{- $workers := printf "namespace=%q,job=\"%s-worker\"" .Release.Namespace (include "batchfront.fullname" .) }}
{{- $both := printf "namespace=%q,job=~\"%s-(coordinator|worker)\"" .Release.Namespace (include "batchfront.fullname" .) -}}
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: {{ include "batchfront.fullname" . | quote }}
  labels:
    {{- include "batchfront.labels" . | nindent 4 }}
    {{- with .Values.monitoring.alerts.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  groups:
    - name: batchfront
      rules:
        - alert: BatchfrontNoCoordinator
          expr: absent(batchfront_searches_running{ {{- $coordinators -}} })
          for: 5m
          labels:
            severity: critical
          annotations:
            summary: No coordinator is running.
            description: Requests wait in Kafka and none is lost. Look at the coordinators' events and logs.
        - alert: BatchfrontBrokerUnusable
          expr: max by (namespace) (batchfront_loop_stalled{ {{- $both }},loop="broker"}) > 0
          for: 2m
          labels:
            severity: critical
          annotations:
            summary: Kafka is away, or a topic or a right is missing.
            description: Searches pause and nothing is lost. The pods' logs name the cause.
        - alert: BatchfrontDatabaseUnusable
          expr: max by (namespace) (batchfront_loop_stalled{ {{- $coordinators }},loop="database"}) > 0
          for: 2m
          labels:
            severity: critical
          annotations:
            summary: The database is away or takes no writes.
            description: Requests wait in Kafka and the API answers 503. The coordinators' logs name the cause.
        - alert: BatchfrontLoopStalled
          expr: >-
            max by (namespace, loop) (batchfront_loop_stalled{ {{- $both -}} }) > 0
            unless on (namespace) batchfront_loop_stalled{ {{- $both }},loop=~"broker|database"} > 0
          for: 5m
          labels:
            severity: critical
          annotations:
            summary: A part of the service makes no progress, though Kafka and the database are there.
            description: {{ `The pods' logs say what holds up the loop "{{ $labels.loop }}".` | quote }}
        - alert: BatchfrontSearchesStalled
          expr: >-
            sum by (namespace) (batchfront_searches_stalled{ {{- $coordinators -}} }) > 0
            or (sum by (namespace) (batchfront_chunks_outstanding{ {{- $coordinators -}} }) > 0
            unless sum by (namespace) (rate(batchfront_evaluations_total{ {{- $workers -}} }[5m])) > 0)
          for: 10m
          labels:
            severity: critical
          annotations:
            summary: A search gets no results from the workers.
            description: Check that workers run, are ready, and have the coordinators' version.
        - alert: BatchfrontUpdatesNotPublished
          expr: >-
            max by (namespace) (batchfront_outbox_size{ {{- $coordinators -}} }) > 0
            unless sum by (namespace) (rate(batchfront_updates_published_total{ {{- $coordinators -}} }[5m])) > 0
          for: 5m
          labels:
            severity: critical
          annotations:
            summary: Front updates are stored but do not reach Kafka.
            description: They are sent once the broker accepts them. Check the broker and the right to write the fronts topic.
        - alert: BatchfrontRequestsFailing
          expr: sum by (namespace) (increase(batchfront_requests_total{ {{- $coordinators }},outcome="failed"}[15m])) > 0
          labels:
            severity: warning
          annotations:
            summary: A valid request has failed.
            description: Its last front update and the coordinators' log give the cause.
        - alert: BatchfrontDeadLetters
          expr: sum by (namespace) (increase(batchfront_dead_letters_total{ {{- $coordinators -}} }[15m])) > 0
          labels:
            severity: warning
          annotations:
            summary: A message could not be read, and its sender gets no answer.
            description: It is in {{ .Values.kafka.topics.prefix }}.dead-letters, with the reason in a header.
        - alert: BatchfrontSearchesWaiting
          expr: max by (namespace) (batchfront_searches_waiting{ {{- $coordinators -}} }) > 0
          for: 30m
          labels:
            severity: warning
          annotations:
            summary: Requests have been queueing for half an hour.
            description: Add workers if they are busy. If they are not, raise coordinator.maxRunning or coordinator.replicas.
        - alert: BatchfrontChunksResent
          expr: sum by (namespace, reason) (increase(batchfront_chunks_resent_total{ {{- $coordinators }},reason!="model-missing"}[10m])) > 0
          for: 30m
          labels:
            severity: warning
          annotations:
            summary: Chunks keep being sent again.
            description: {{ `The reason is "{{ $labels.reason }}". Look for workers that restart, run out of memory or have another version.` | quote }}
{{- end }}
