# Every option switched on.
image:
  tag: "1.2.3"
  pullSecrets: [registry]
kafka:
  bootstrapServers: events-kafka-bootstrap:9093,broker.example.org:9094
  sasl: {enabled: true}
  tls:
    enabled: true
    ca: {existingSecret: events-cluster-ca-cert}
    client: {existingSecret: batchfront-client}
  topics: {prefix: plant-7, partitions: 24, replicas: 3}
  strimzi: {enabled: true, cluster: events, namespace: kafka}
database:
  url: postgresql://db.example.org:6432/batchfront
  ca: {existingSecret: database-ca}
auth:
  mode: oidc
  oidc: {issuer: "https://login.example.org/realms/plant", rolesClaim: roles}
tracing:
  endpoint: http://collector.monitoring:4317
coordinator: &placement
  extraEnv: [{name: QUARKUS_LOG_LEVEL, value: DEBUG}]
  extraVolumes: [{name: scratch, emptyDir: {}}]
  extraVolumeMounts: [{name: scratch, mountPath: /scratch}]
  podAnnotations: {example.org/team: operations}
  podLabels: {team: operations}
  priorityClassName: batch
  nodeSelector: {kubernetes.io/os: linux}
  tolerations: [{key: spot, operator: Exists}]
  affinity:
    nodeAffinity:
      requiredDuringSchedulingIgnoredDuringExecution:
        nodeSelectorTerms: [{matchExpressions: [{key: pool, operator: Exists}]}]
  topologySpreadConstraints: [{maxSkew: 1, topologyKey: topology.kubernetes.io/zone, whenUnsatisfiable: ScheduleAnyway}]
worker:
  <<: *placement
  native: true
  autoscaling: {mode: keda, minReplicas: 0, maxReplicas: 100}
service:
  annotations: {example.org/team: operations}
ingress:
  enabled: true
  className: traefik
  host: batchfront.example.org
  tlsSecret: batchfront-tls
  otherHosts: [batchfront.intranet]
  trustedProxies: [10.42.0.0/16]
  annotations: {cert-manager.io/cluster-issuer: public}
serviceAccount:
  annotations: {example.org/team: operations}
networkPolicy:
  apiFrom: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: traefik}}}]
  metricsFrom: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}]
  extraEgress: [{ports: [{port: 9095}]}]
monitoring:
  serviceMonitor: {enabled: true, labels: {release: prometheus}}
  alerts: {enabled: true, labels: {release: prometheus}}
  dashboard: {enabled: true}
