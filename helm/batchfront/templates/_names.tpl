{{- define "batchfront.name" -}}
{{- default .Chart.Name .Values.nameOverride | trunc 63 | trimSuffix "-" }}
{{- end }}

{{/* Short enough for "-coordinator", and for the "keda-hpa-" that KEDA puts before "-worker". */}}
{{- define "batchfront.fullname" -}}
{{- $name := include "batchfront.name" . }}
{{- $joined := ternary .Release.Name (printf "%s-%s" .Release.Name $name) (contains $name .Release.Name) }}
{{- default $joined .Values.fullnameOverride | trunc 47 | trimSuffix "-" }}
{{- end }}

{{- define "batchfront.serviceAccount" -}}
{{- default (ternary (include "batchfront.fullname" .) "default" .Values.serviceAccount.create) .Values.serviceAccount.name }}
{{- end }}

{{- define "batchfront.tag" -}}
{{- default .Chart.AppVersion .Values.image.tag }}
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
