# Replace the chart's name, or the whole prefix, in the names of objects.
nameOverride: ""
fullnameOverride: ""

image:
  # Built from Dockerfile. Runs coordinators, and workers unless worker.native is set.
  repository: batchfront
  # Built from Dockerfile.native.
  nativeRepository: batchfront-worker-native
  # One tag for both, since their simulators must agree. Empty means the chart's appVersion. Quote one such as "1.10".
  tag: ""
  pullPolicy: IfNotPresent
  # Names of Secrets for a private registry.
  pullSecrets: []

kafka:
  # HOST:PORT, comma-separated.
  bootstrapServers: kafka:9092
  sasl:
    enabled: false
    # PLAIN, SCRAM-SHA-256 or SCRAM-SHA-512.
    mechanism: SCRAM-SHA-512
    username: batchfront
    # The Secret of a Strimzi KafkaUser fits as it is. The password may not hold ", \, ${ or $$.
    existingSecret: batchfront-kafka
    passwordKey: password
  tls:
    enabled: false
    # The authority that signed the brokers' certificates, as PEM. Empty trusts the usual public ones.
    ca:
      existingSecret: ""
      key: ca.crt
    # For mutual TLS: a certificate and its unencrypted PKCS #8 key, as PEM.
    client:
      existingSecret: ""
      certificateKey: tls.crt
      privateKeyKey: tls.key
  topics:
    # Starts the name of each topic and consumer group. Two installations on one Kafka need two prefixes.
    prefix: batchfront
    # Partitions of the evaluations topic, and so the most workers that can have work. An existing topic is not changed.
    partitions: 120
    # The replication factor of new topics. 0 takes the broker's default.
    replicas: 0
  strimzi:
    # Declare the topics as KafkaTopics. Otherwise the service creates the missing ones.
    enabled: false
    # The name of the Kafka resource.
    cluster: kafka
    # Where the topic operator looks. Empty means the release's namespace.
    namespace: ""
    # kafka.strimzi.io/v1beta2 before Strimzi 0.49.
    apiVersion: kafka.strimzi.io/v1

# Only coordinators use the database. They create and migrate its tables.
database:
  url: postgresql://postgresql:5432/batchfront
  existingSecret: batchfront-database
  usernameKey: username
  passwordKey: password
  # The authority that signed the server's certificate, as PEM. Setting it adds sslmode=verify-full to the URL.
  ca:
    existingSecret: ""
    key: ca.crt

# Who may use the HTTP API. Probes and metrics need no token.
auth:
  # tokens, oidc, or open (anyone who can reach the Service may submit).
  mode: tokens
  tokens:
    # Each key holds comma-separated tokens of at least 16 characters. The readers' key may be missing.
    existingSecret: batchfront-tokens
    submitterKey: submitter
    readerKey: reader
  oidc:
    issuer: ""
    audience: batchfront
    # Empty means the `groups` claim, or Keycloak's realm roles.
    rolesClaim: ""
    readerRole: reader
    submitterRole: submitter

logging:
  # One JSON object a line, with the request id.
  json: true

tracing:
  # An OTLP collector, such as http://collector.monitoring:4317. Empty exports no traces.
  endpoint: ""

coordinator:
  # When one dies, another takes its searches over.
  replicas: 2
  # Searches that each coordinator runs at once. The others wait in the database.
  maxRunning: 16
  # How long a finished optimization is kept.
  retention: 30d
  # See "Resources" in docs/deploy.md.
  resources:
    requests:
      cpu: 500m
      memory: 1Gi
    limits:
      memory: 1Gi
  # Uploads wait in /tmp. The service turns new ones away once it holds 1 GiB.
  tmpSizeLimit: 2Gi
  # 5 s to leave the Service, at most 30 s to drain, and a margin.
  terminationGracePeriodSeconds: 45
  podDisruptionBudget:
    enabled: true
    maxUnavailable: 1
  # Any setting of docs/operations.md, as a container's `env` entries. They keep their order, may refer to the
  # chart's own as $(NAME), and replace one of the same name.
  extraEnv: []
  extraVolumes: []
  extraVolumeMounts: []
  podAnnotations: {}
  podLabels: {}
  priorityClassName: ""
  nodeSelector: {}
  tolerations: []
  affinity: {}
  # Empty spreads the pods over nodes where it can. A constraint without a labelSelector gets that of these pods.
  topologySpreadConstraints: []

worker:
  # Run the native image instead of the JVM image.
  native: false
  # Used when autoscaling.mode is none.
  replicas: 2
  autoscaling:
    # keda scales on the backlog, cpu on CPU use, none not at all. auto is keda where the cluster has it, else cpu.
    mode: auto
    # 0 lets KEDA stop every worker while nothing waits. The CPU autoscaler always keeps one.
    minReplicas: 1
    # Every count of workers is cut to kafka.topics.partitions.
    maxReplicas: 12
    keda:
      # Waiting chunks per worker. A light search keeps only a few chunks in flight, so keep this small.
      lagThreshold: 2
      # Seconds between looks at the backlog while no worker runs.
      pollingInterval: 5
      # Seconds without a backlog before the last worker stops.
      cooldownPeriod: 300
    cpu:
      # Percent of the CPU request.
      targetUtilization: 70
  # A worker runs one simulation thread for each CPU of its limit (without a limit, of its request), rounded up.
  resources:
    requests:
      cpu: "1"
    limits:
      cpu: "1"
  # The request and the limit for each kind of worker, unless `resources` states memory. Empty sets none.
  memory:
    jvm: 512Mi
    native: 256Mi
  tmpSizeLimit: 64Mi
  # At most 30 s to drain, and a margin.
  terminationGracePeriodSeconds: 40
  podDisruptionBudget:
    enabled: true
    maxUnavailable: 50%
  # These work as for the coordinator.
  extraEnv: []
  extraVolumes: []
  extraVolumeMounts: []
  podAnnotations: {}
  podLabels: {}
  priorityClassName: ""
  nodeSelector: {}
  tolerations: []
  affinity: {}
  topologySpreadConstraints: []

# The API and the dashboard.
service:
  type: ClusterIP
  port: 80
  annotations: {}

ingress:
  enabled: false
  className: ""
  host: ""
  # The Secret with the host's certificate. Empty serves plain HTTP, and tokens then travel in the clear.
  tlsSecret: ""
  # More names under which an open service (auth.mode: open) is called, beside the host and those of its Service.
  otherHosts: []
  # Addresses or ranges of the controller's pods, such as 10.42.0.0/16. Their X-Forwarded-For header then names the
  # client. Without them, all clients share one rate limit.
  trustedProxies: []
  # See "Ingress" in docs/deploy.md for what the controller must allow.
  annotations: {}

serviceAccount:
  create: true
  # Empty means the release's name, or `default` when none is created.
  name: ""
  annotations: {}

# Both meet the restricted Pod Security level. On OpenShift set runAsUser, runAsGroup and fsGroup to null.
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  seccompProfile:
    type: RuntimeDefault
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]

# Pods may call DNS and the ports of the addresses above; workers not the database's or the issuer's.
networkPolicy:
  enabled: true
  # Peers that may call the coordinators, such as the ingress controller. Empty allows any.
  apiFrom: []
  # Peers that may scrape metrics. Empty allows any to reach the workers, and those of apiFrom the coordinators.
  metricsFrom: []
  # More egress rules, for example when brokers advertise another port than the bootstrap address has.
  extraEgress: []

monitoring:
  # The first two need the Prometheus operator, and the labels by which your Prometheus selects them.
  serviceMonitor:
    enabled: false
    interval: 30s
    labels: {}
  alerts:
    enabled: false
    labels: {}
  # A ConfigMap for Grafana's dashboard sidecar.
  dashboard:
    enabled: false
    labels:
      grafana_dashboard: "1"
