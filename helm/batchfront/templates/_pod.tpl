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
            path: /q/health/ready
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
          {{- toYaml ($values.resources | default dict) | nindent 10 }}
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
        emptyDir: {}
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
    {{- range $key := list "priorityClassName" "nodeSelector" "tolerations" "affinity" "topologySpreadConstraints" }}
    {{- with get $values $key }}
    {{- toYaml (dict $key .) | nindent 4 }}
    {{- end }}
    {{- end }}
    {{- if not $values.topologySpreadConstraints }}
    topologySpreadConstraints:
      - maxSkew: 1
        topologyKey: kubernetes.io/hostname
        whenUnsatisfiable: ScheduleAnyway
        labelSelector:
          matchLabels:
            {{- include "batchfront.role.selector" . | nindent 12 }}
    {{- end }}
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
  # No pod is ready while the broker is down, and that must not hold up the draining of a node.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      {{- include "batchfront.role.selector" . | nindent 6 }}
{{- end }}
{{- end }}
