{{/* The port of a URL or of HOST:PORT. */}}
{{- define "batchfront.port" -}}
{{- $address := trimPrefix "jdbc:" . }}
{{- $url := urlParse (ternary $address (print "kafka://" $address) (contains "://" $address)) }}
{{- regexFind ":[0-9]+$" $url.host | trimPrefix ":" | default (get (dict "http" 80 "https" 443) $url.scheme) | default 5432 }}
{{- end }}

{{- define "batchfront.role.networkPolicy" -}}
{{- $values := (first .).Values }}
{{- $policy := $values.networkPolicy }}
{{- $peers := $policy.metricsFrom }}
{{- $addresses := append (splitList "," $values.kafka.bootstrapServers) $values.tracing.endpoint }}
{{- if eq (last .) "coordinator" }}
{{- $peers = and $policy.apiFrom (concat $policy.apiFrom $policy.metricsFrom) }}
{{- $addresses = concat $addresses (list $values.database.url (ternary $values.auth.oidc.issuer "" (eq $values.auth.mode "oidc"))) }}
{{- end }}
{{- $ports := list }}
{{- range compact $addresses }}
{{- $ports = append $ports (include "batchfront.port" .) }}
{{- end }}
{{- if $policy.enabled -}}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "batchfront.role.metadata" . | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "batchfront.role.selector" . | nindent 6 }}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports:
        - port: 8080
      {{- with $peers }}
      from:
        {{- toYaml . | nindent 8 }}
      {{- end }}
  egress:
    - ports:
        - port: 53
          protocol: UDP
        - port: 53
        # A policy sees the pod's port, and OpenShift's DNS pods listen on this one.
        - port: 5353
          protocol: UDP
        - port: 5353
        {{- range uniq $ports }}
        - port: {{ . }}
        {{- end }}
    {{- with $policy.extraEgress }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
{{- end }}
{{- end }}
