{{- define "batchfront.name" -}}
{{- default .Chart.Name .Values.nameOverride | trunc 63 | trimSuffix "-" }}
{{- end }}

{{/*
A Service's name, short enough for "-coordinator", and for the "keda-hpa-" that KEDA puts before "-worker". A name that
had to be changed or cut ends in a hash, so that two releases never share one.
*/}}
{{- define "batchfront.fullname" -}}
{{- $name := include "batchfront.name" . }}
{{- $wanted := .Values.fullnameOverride | default (ternary .Release.Name (printf "%s-%s" .Release.Name $name) (contains $name .Release.Name)) }}
{{- $cut := $wanted | trunc 47 | trimSuffix "-" }}
{{- $keep := regexMatch "^[a-z]([-a-z0-9]*[a-z0-9])?$" $cut }}
{{- if and $keep (ne $cut $wanted) (not .Values.fullnameOverride) }}
{{- /* A release that is installed under a name that was only cut keeps it. */}}
{{- $live := lookup "apps/v1" "Deployment" .Release.Namespace (print $cut "-coordinator") }}
{{- $keep = eq (dig "metadata" "labels" "app.kubernetes.io/instance" "" $live) .Release.Name }}
{{- end }}
{{- if $keep }}
{{- $cut }}
{{- else }}
{{- $plain := regexReplaceAll "[^a-z0-9]+" (lower $wanted) "-" }}
{{- ternary $plain (print "b-" $plain) (regexMatch "^[a-z]" $plain) | trunc 40 | trimSuffix "-" }}-{{ sha256sum $wanted | trunc 6 }}
{{- end }}
{{- end }}

{{/* Takes a topic's name, which may have characters that a resource's may not. */}}
{{- define "batchfront.topicResource" -}}
{{- $name := lower . | replace "_" "-" }}
{{- if regexMatch "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$" $name }}
{{- $name }}
{{- else }}
{{- regexReplaceAll "[^a-z0-9]+" $name "-" }}-{{ sha256sum . | trunc 6 }}
{{- end }}
{{- end }}

{{/* YAML reads digits as a number, and Helm would print a large one with an exponent. */}}
{{- define "batchfront.text" -}}
{{- ternary . (int64 .) (kindIs "string" .) }}
{{- end }}

{{- define "batchfront.serviceAccount" -}}
{{- include "batchfront.text" .Values.serviceAccount.name | default (ternary (include "batchfront.fullname" .) "default" .Values.serviceAccount.create) | quote }}
{{- end }}

{{- define "batchfront.tag" -}}
{{- include "batchfront.text" .Values.image.tag | default .Chart.AppVersion }}
{{- end }}

{{- define "batchfront.instanceLabels" -}}
app.kubernetes.io/name: {{ include "batchfront.name" . | quote }}
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "batchfront.labels" -}}
{{ include "batchfront.instanceLabels" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ printf "%s-%s" .Chart.Name .Chart.Version | replace "+" "_" }}
{{- end }}

{{/* The helpers about one role take (list $ "coordinator") or (list $ "worker"). */}}
{{- define "batchfront.role.selector" -}}
{{ include "batchfront.instanceLabels" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "batchfront.role.metadata" -}}
name: {{ include "batchfront.fullname" (first .) }}-{{ last . }}
labels:
  {{- include "batchfront.labels" (first .) | nindent 2 }}
  app.kubernetes.io/component: {{ last . }}
{{- end }}
