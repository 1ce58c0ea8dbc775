{{/* What the two Deployments share: their selector and their pod. */}}
{{- define "batchfront.role.pods" -}}
{{- $root := first . }}
{{- $role := last . }}
{{- $values := get $root.Values $role }}
{{- $coordinator := eq $role "coordinator" }}
{{- $image := $root.Values.image }}
{{- $databaseCa := and $coordinator $root.Values.database.ca.existingSecret -}}
selector:
  matchLabels:
    {{- include "batchfront.role.selector" . | nindent 4 }}
template:
  metadata:
    labels:
      {{- include "batchfront.role.selector" . | nindent 6 }}
      {{- with $values.podLabels }}
      {{- toYaml . | nindent 6 }}
      {{- end }}
    {{- with $values.podAnnotations }}
    annotations:
      {{- toYaml . | nindent 6 }}
    {{- end }}
  spec:
    serviceAccountName: {{ include "batchfront.serviceAccount" $root }}
    automountServiceAccountToken: false
    # A Service called kafka would otherwise set KAFKA_PORT, which reads as a client setting.
    enableServiceLinks: false
    terminationGracePeriodSeconds: {{ $values.terminationGracePeriodSeconds }}
    securityContext:
      {{- toYaml $root.Values.podSecurityContext | nindent 6 }}
    {{- with $image.pullSecrets }}
    imagePullSecrets:
      {{- range . }}
      - name: {{ quote . }}
      {{- end }}
    {{- end }}
    containers:
      - name: {{ $role }}
        image: "{{ if $values.native }}{{ $image.nativeRepository }}{{ else }}{{ $image.repository }}{{ end }}:{{ include "batchfront.tag" $root }}"
        imagePullPolicy: {{ $image.pullPolicy }}
        args: [serve, --role, {{ $role }}]
        env:
          {{- include "batchfront.role.env" . | nindent 10 }}
        ports:
          - name: http
            containerPort: 8080
        startupProbe:
          httpGet:
            path: /q/health/started
            port: http
          periodSeconds: 2
          timeoutSeconds: 5
          failureThreshold: 90
        readinessProbe:
          httpGet:
            {{- /* While the broker is away, a coordinator still stores requests and serves fronts. */}}
            path: /q/health/{{ ternary "group/api" "ready" $coordinator }}
            port: http
          periodSeconds: 10
          timeoutSeconds: 5
        livenessProbe:
          httpGet:
            path: /q/health/live
            port: http
          periodSeconds: 10
          timeoutSeconds: 5
          failureThreshold: 6
        {{- if $coordinator }}
        lifecycle:
          # Calls keep arriving until every node has seen the pod leave the Service.
          preStop:
            sleep:
              seconds: 5
        {{- end }}
        resources:
          {{- include "batchfront.role.resources" . | nindent 10 }}
        securityContext:
          {{- toYaml $root.Values.securityContext | nindent 10 }}
        volumeMounts:
          - name: tmp
            mountPath: /tmp
          {{- if $databaseCa }}
          - name: database-ca
            mountPath: /etc/batchfront/database
            readOnly: true
          {{- end }}
          {{- with $values.extraVolumeMounts }}
          {{- toYaml . | nindent 10 }}
          {{- end }}
    volumes:
      - name: tmp
        emptyDir:
          sizeLimit: {{ $values.tmpSizeLimit | default "2Gi" }}
      {{- if $databaseCa }}
      - name: database-ca
        secret:
          secretName: {{ quote $databaseCa }}
          items:
            - key: {{ quote $root.Values.database.ca.key }}
              path: ca.crt
      {{- end }}
      {{- with $values.extraVolumes }}
      {{- toYaml . | nindent 6 }}
      {{- end }}
    {{- range $key := list "priorityClassName" "nodeSelector" "tolerations" "affinity" }}
    {{- with get $values $key }}
    {{- toYaml (dict $key .) | nindent 4 }}
    {{- end }}
    {{- end }}
    {{- $spread := list (dict "maxSkew" 1 "topologyKey" "kubernetes.io/hostname" "whenUnsatisfiable" "ScheduleAnyway") }}
    {{- $selector := dict "labelSelector" (dict "matchLabels" (include "batchfront.role.selector" . | fromYaml)) }}
    topologySpreadConstraints:
      {{- range $values.topologySpreadConstraints | default $spread }}
      {{- list (ternary . (merge (deepCopy .) $selector) (hasKey . "labelSelector")) | toYaml | nindent 6 }}
      {{- end }}
{{- end }}

{{/* A worker's memory depends on its kind, unless its resources state some. */}}
{{- define "batchfront.role.resources" -}}
{{- $values := get (first .).Values (last .) }}
{{- $resources := deepCopy ($values.resources | default dict) }}
{{- if and $resources $values.memory }}
{{- $stated := or (dig "requests" "memory" "" $resources) (dig "limits" "memory" "" $resources) }}
{{- with ternary $values.memory.native $values.memory.jvm (and $values.native (not $stated)) }}
{{- $resources = merge $resources (dict "requests" (dict "memory" .) "limits" (dict "memory" .)) }}
{{- end }}
{{- end }}
{{- toYaml $resources }}
{{- end }}

{{- define "batchfront.role.disruptionBudget" -}}
{{- $budget := (get (first .).Values (last .)).podDisruptionBudget }}
{{- if $budget.enabled -}}
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "batchfront.role.metadata" . | nindent 2 }}
spec:
  maxUnavailable: {{ $budget.maxUnavailable }}
  # No pod may be ready while the broker or the database is down, and that must not hold up the draining of a node.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      {{- include "batchfront.role.selector" . | nindent 6 }}
{{- end }}
{{- end }}
