# Batchfront on one machine, reachable from that machine only. See docs/deploy.md.
#
#   echo "BATCHFRONT_TOKEN=$(openssl rand -hex 16)" > .env
#   docker compose up --build --wait --scale worker=4

x-batchfront: &batchfront
  image: batchfront:0.1.0
  read_only: true
  # Uploads wait here, and count against the memory limit.
  tmpfs: ["/tmp:size=256m,noexec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  stop_grace_period: 40s
  healthcheck:
    # Neither image has curl.
    test:
      - CMD
      - bash
      - -c
      - exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\r\nHost:localhost\r\n\r\n' >&3 && head -n 1 <&3 | grep -q ' 200 '
    interval: 5s
    timeout: 6s
    start_period: 2m

x-worker: &worker
  <<: *batchfront
  command: [serve, --role, worker]
  environment:
    BATCHFRONT_KAFKA: kafka:19092
  # A worker runs one thread for each CPU that it may use.
  cpus: 1
  mem_limit: 512m
  depends_on:
    kafka: {condition: service_healthy}

services:
  coordinator:
    <<: *batchfront
    build: .
    command: [serve, --role, coordinator]
    environment:
      BATCHFRONT_KAFKA: kafka:19092
      BATCHFRONT_DATABASE: postgresql://postgresql:5432/batchfront
      BATCHFRONT_DATABASE_USER: batchfront
      BATCHFRONT_DATABASE_PASSWORD: &database-password ${DATABASE_PASSWORD:-batchfront}
      BATCHFRONT_AUTH_SUBMITTER_TOKENS: ${BATCHFRONT_TOKEN:?put a secret of at least 16 characters in .env}
    ports: ["127.0.0.1:8080:8080"]
    mem_limit: 1g
    depends_on:
      kafka: {condition: service_healthy}
      postgresql: {condition: service_healthy}

  worker:
    <<: *worker
    # The coordinator's image, which is built and never pulled.
    pull_policy: never

  native-worker:
    <<: *worker
    profiles: [native]
    image: batchfront-worker-native:0.1.0
    mem_limit: 256m
    build:
      context: .
      dockerfile: Dockerfile.native

  kafka:
    image: apache/kafka:4.1.2
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: CONTAINERS://:19092,HOST://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: CONTAINERS://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: CONTAINERS:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: CONTAINERS
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_LOG_DIRS: /var/lib/kafka/data/log
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    restart: unless-stopped
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "kafka:19092", --list]
      interval: 15s
      timeout: 30s
      start_period: 2m

  postgresql:
    image: postgres:17
    environment:
      POSTGRES_USER: batchfront
      POSTGRES_PASSWORD: *database-password
    volumes: ["postgresql:/var/lib/postgresql/data"]
    restart: unless-stopped
    healthcheck:
      # Over TCP, since the server that sets the database up listens on a socket only.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, batchfront]
      interval: 5s
      start_period: 1m

volumes:
  kafka:
  postgresql:
