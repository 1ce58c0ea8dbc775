{{/* The count that the values fix for a role, or nothing where an autoscaler decides. */}}
{{- define "batchfront.role.fixedReplicas" -}}
{{- $values := (first .).Values }}
{{- if eq (last .) "coordinator" }}
{{- int $values.coordinator.replicas }}
{{- else if eq (include "batchfront.autoscaler" (first .)) "none" }}
{{- min $values.worker.replicas $values.kafka.topics.partitions }}
{{- end }}
{{- end }}

{{/*
How a role's Deployment gets its count, as YAML. Helm 4 applies on the server, where it may not change a count that
an autoscaler or `kubectl scale` has set, and where a count that it stops stating falls back to 1.

  replicas  what the Deployment states, if anything
  pin       a count that an autoscaler must bring about, since Helm may not
  recreate  whether the Deployment is made anew, since no autoscaler raises a count of 0
*/}}
{{- define "batchfront.role.replicas" -}}
{{- $root := first . }}
{{- $name := printf "%s-%s" (include "batchfront.fullname" $root) (last .) }}
{{- $fixed := include "batchfront.role.fixedReplicas" . }}
{{- $live := lookup "apps/v1" "Deployment" $root.Release.Namespace $name }}
{{- $count := dig "spec" "replicas" 0 $live | toString }}
{{- $applied := false }}
{{- $ours := false }}
{{- $theirs := false }}
{{- range dig "metadata" "managedFields" list $live }}
{{- $helm := and (eq .operation "Apply") (hasKey (dig "fieldsV1" "f:spec" dict .) "f:template") }}
{{- $owns := hasKey (dig "fieldsV1" "f:spec" dict .) "f:replicas" }}
{{- $applied = or $applied $helm }}
{{- $ours = or $ours (and $owns $helm) }}
{{- $theirs = or $theirs (and $owns (not $helm)) }}
{{- end }}
{{- $contested := and $applied $theirs }}
{{- if $fixed }}
{{- if or (not $contested) (eq $count $fixed) }}
replicas: {{ $fixed }}
{{- else if eq (dig "metadata" "annotations" "batchfront.io/replicas" "" $live) $fixed }}
replicas: {{ $count }}
{{- else if eq $count "0" }}
replicas: {{ $fixed }}
recreate: true
{{- else if eq $fixed "0" }}
{{- fail (printf "the count of %s was set outside Helm; first run: kubectl -n %s scale deployment %s --replicas 0" $name $root.Release.Namespace $name) }}
{{- else }}
replicas: {{ $count }}
pin: {{ $fixed }}
{{- end }}
{{- else if and $live (eq $count "0") (eq (include "batchfront.autoscaler" $root) "cpu") }}
replicas: {{ max 1 (include "batchfront.minWorkers" $root) }}
recreate: {{ $contested }}
{{- else if and $live (or (not $applied) (and $ours (not $theirs))) }}
replicas: {{ $count }}
{{- end }}
{{- end }}

{{/* The beginning of a role's Deployment. */}}
{{- define "batchfront.role.deployment" -}}
{{- $plan := include "batchfront.role.replicas" . | fromYaml -}}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "batchfront.role.metadata" . | nindent 2 }}
  {{- with include "batchfront.role.fixedReplicas" . }}
  annotations:
    # A count that was set by hand stays until this value changes.
    batchfront.io/replicas: {{ quote . }}
  {{- end }}
spec:
  {{- if hasKey $plan "replicas" }}
  replicas: {{ $plan.replicas }}
  {{- end }}
{{- end }}

{{/* The name and the target of a role's HorizontalPodAutoscaler. */}}
{{- define "batchfront.role.autoscaler" -}}
{{- $metadata := include "batchfront.role.metadata" . | fromYaml }}
{{- $live := lookup "autoscaling/v2" "HorizontalPodAutoscaler" (first .).Release.Namespace $metadata.name -}}
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- /* KEDA has that name if it took an autoscaler of ours over. */}}
  name: {{ $metadata.name }}{{ if dig "metadata" "ownerReferences" list $live }}-own{{ end }}
  labels:
    {{- toYaml $metadata.labels | nindent 4 }}
  annotations:
    # Lets KEDA accept a ScaledObject in the upgrade that removes this autoscaler.
    validations.keda.sh/hpa-ownership: "false"
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: {{ $metadata.name }}
{{- end }}
