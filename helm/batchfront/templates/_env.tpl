{{/* Takes (list NAME SECRET KEY). */}}
{{- define "batchfront.env.secret" -}}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef:
      name: {{ index . 1 | quote }}
      key: {{ index . 2 | quote }}
{{- end }}

{{- define "batchfront.env.common" -}}
- name: QUARKUS_HTTP_HOST
  value: 0.0.0.0
- name: QUARKUS_HTTP_PORT
  value: "8080"
- name: BATCHFRONT_LOG_JSON
  value: {{ .Values.logging.json | quote }}
{{- with .Values.tracing.endpoint }}
- name: BATCHFRONT_TRACING
  value: "true"
- name: QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT
  value: {{ quote . }}
{{- end }}
- name: BATCHFRONT_GROUPS_WORKERS
  value: {{ include "batchfront.workerGroup" . }}
{{- with .Values.kafka }}
- name: BATCHFRONT_KAFKA
  value: {{ quote .bootstrapServers }}
- name: BATCHFRONT_TOPICS_PREFIX
  value: {{ quote .topics.prefix }}
- name: BATCHFRONT_TOPICS_CREATE
  value: {{ not .strimzi.enabled | quote }}
- name: BATCHFRONT_TOPICS_PARTITIONS
  value: {{ quote .topics.partitions }}
{{- with .topics.replicas }}
- name: BATCHFRONT_TOPICS_REPLICAS
  value: {{ quote . }}
{{- end }}
{{ include "batchfront.env.kafkaSecurity" . }}
{{- end }}
{{- end }}

{{- define "batchfront.env.kafkaSecurity" -}}
- name: KAFKA_SECURITY_PROTOCOL
  value: {{ if .sasl.enabled }}SASL_{{ end }}{{ ternary "SSL" "PLAINTEXT" .tls.enabled }}
{{- if .sasl.enabled }}
{{- $module := ternary "plain.PlainLoginModule" "scram.ScramLoginModule" (eq .sasl.mechanism "PLAIN") }}
- name: KAFKA_SASL_MECHANISM
  value: {{ .sasl.mechanism }}
- name: SASL_USERNAME
  value: {{ quote .sasl.username }}
{{ include "batchfront.env.secret" (list "SASL_PASSWORD" .sasl.existingSecret .sasl.passwordKey) }}
- name: KAFKA_SASL_JAAS_CONFIG
  value: org.apache.kafka.common.security.{{ $module }} required username="$(SASL_USERNAME)" password="$(SASL_PASSWORD)";
{{- end }}
{{- if and (not .tls.enabled) (or .tls.ca.existingSecret .tls.client.existingSecret) }}
{{- fail "kafka.tls names a Secret, so kafka.tls.enabled must be true" }}
{{- end }}
{{- if .tls.ca.existingSecret }}
- name: KAFKA_SSL_TRUSTSTORE_TYPE
  value: PEM
{{ include "batchfront.env.secret" (list "KAFKA_SSL_TRUSTSTORE_CERTIFICATES" .tls.ca.existingSecret .tls.ca.key) }}
{{- end }}
{{- with .tls.client }}
{{- if .existingSecret }}
- name: KAFKA_SSL_KEYSTORE_TYPE
  value: PEM
{{ include "batchfront.env.secret" (list "KAFKA_SSL_KEYSTORE_CERTIFICATE_CHAIN" .existingSecret .certificateKey) }}
{{ include "batchfront.env.secret" (list "KAFKA_SSL_KEYSTORE_KEY" .existingSecret .privateKeyKey) }}
{{- end }}
{{- end }}
{{- end }}

{{- define "batchfront.env.coordinator" -}}
- name: BATCHFRONT_GROUPS_COORDINATORS
  value: {{ .Values.kafka.topics.prefix }}-coordinators
- name: BATCHFRONT_COORDINATOR_MAX_RUNNING
  value: {{ quote .Values.coordinator.maxRunning }}
- name: BATCHFRONT_COORDINATOR_RETENTION
  value: {{ quote .Values.coordinator.retention }}
{{- with .Values.database }}
{{- $tls := printf "%ssslmode=verify-full&sslrootcert=/etc/batchfront/database/ca.crt" (ternary "&" "?" (contains "?" .url)) }}
- name: BATCHFRONT_DATABASE
  value: {{ print .url (ternary "" $tls (empty .ca.existingSecret)) | quote }}
{{ include "batchfront.env.secret" (list "BATCHFRONT_DATABASE_USER" .existingSecret .usernameKey) }}
{{ include "batchfront.env.secret" (list "BATCHFRONT_DATABASE_PASSWORD" .existingSecret .passwordKey) }}
{{- end }}
{{ include "batchfront.env.auth" .Values.auth }}
{{- include "batchfront.env.proxy" . }}
{{- end }}

{{- define "batchfront.env.proxy" -}}
{{- with .Values.ingress }}
{{- if and .enabled (not (hasPrefix "*" .host)) }}
{{- $service := printf "%s-coordinator" (include "batchfront.fullname" $) }}
{{- $qualified := printf "%s.%s" $service $.Release.Namespace }}
- name: BATCHFRONT_HTTP_ALLOWED_HOSTS
  value: {{ concat (list .host $service $qualified (print $qualified ".svc") (print $qualified ".svc.cluster.local")) (.otherHosts | default list) | join "," | quote }}
{{- end }}
{{- with .trustedProxies }}
- name: QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING
  value: "true"
- name: QUARKUS_HTTP_PROXY_TRUSTED_PROXIES
  value: {{ join "," . | quote }}
{{- end }}
{{- end }}
{{- end }}

{{- define "batchfront.env.auth" -}}
{{- if eq .mode "tokens" -}}
{{ include "batchfront.env.secret" (list "BATCHFRONT_AUTH_SUBMITTER_TOKENS" .tokens.existingSecret .tokens.submitterKey) }}
{{ include "batchfront.env.secret" (list "BATCHFRONT_AUTH_READER_TOKENS" .tokens.existingSecret .tokens.readerKey) }}
      optional: true
{{- else if eq .mode "oidc" -}}
- name: BATCHFRONT_AUTH_OIDC_ISSUER
  value: {{ required "auth.mode is oidc, so auth.oidc.issuer must be set" .oidc.issuer | quote }}
- name: BATCHFRONT_AUTH_OIDC_AUDIENCE
  value: {{ quote .oidc.audience }}
{{- with .oidc.rolesClaim }}
- name: BATCHFRONT_AUTH_OIDC_ROLES_CLAIM
  value: {{ quote . }}
{{- end }}
- name: BATCHFRONT_AUTH_OIDC_READER_ROLE
  value: {{ quote .oidc.readerRole }}
- name: BATCHFRONT_AUTH_OIDC_SUBMITTER_ROLE
  value: {{ quote .oidc.submitterRole }}
{{- else -}}
- name: BATCHFRONT_AUTH_OPEN
  value: "true"
{{- end }}
{{- end }}

{{- define "batchfront.env.worker" -}}
{{- /* Without a limit, limits.cpu would count every CPU of the node. */}}
{{- $resources := .Values.worker.resources | default dict }}
{{- $limit := dig "limits" "cpu" "" $resources }}
{{- if or $limit (dig "requests" "cpu" "" $resources) }}
- name: BATCHFRONT_THREADS
  valueFrom:
    resourceFieldRef:
      resource: {{ ternary "requests" "limits" (empty $limit) }}.cpu
      divisor: "1"
{{- end }}
{{- end }}

{{/*
Kubernetes refuses a name twice when it applies on the server, so extraEnv replaces and never repeats. It expands
$(NAME) only from earlier entries, so extraEnv keeps its order, after ours, and one of ours that refers to it follows it.
*/}}
{{- define "batchfront.role.env" -}}
{{- $root := first . }}
{{- $extra := (get $root.Values (last .)).extraEnv | default list }}
{{- $places := dict }}
{{- range $place, $entry := $extra }}
{{- $_ := set $places $entry.name $place }}
{{- end }}
{{- $own := printf "%s\n%s" (include "batchfront.env.common" $root) (include (printf "batchfront.env.%s" (last .)) $root) }}
{{- $after := dict }}
{{- range $entry := fromYamlArray $own }}
{{- if not (hasKey $places $entry.name) }}
{{- $last := -1 }}
{{- range $name, $place := $places }}
{{- if contains (printf "$(%s)" $name) (toString $entry.value) }}
{{- $last = max $last $place }}
{{- end }}
{{- end }}
{{- $_ := set $after (toString $last) (append (get $after (toString $last) | default list) $entry) }}
{{- end }}
{{- end }}
{{- $env := get $after "-1" }}
{{- range $place, $entry := $extra }}
{{- if eq $place (get $places $entry.name) }}
{{- $env = concat (append $env $entry) (get $after (toString $place) | default list) }}
{{- end }}
{{- end }}
{{- toYaml $env }}
{{- end }}
