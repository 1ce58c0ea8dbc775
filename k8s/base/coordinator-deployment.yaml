# Rendered from helm/batchfront by scripts/render-k8s. Change the chart, not this file.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: batchfront-coordinator
  labels:
    app.kubernetes.io/name: "batchfront"
    app.kubernetes.io/instance: "batchfront"
    app.kubernetes.io/version: "0.1.0"
    app.kubernetes.io/component: coordinator
  annotations:
    # A count that was set by hand stays until this value changes.
    batchfront.io/replicas: "2"
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: "batchfront"
      app.kubernetes.io/instance: "batchfront"
      app.kubernetes.io/component: coordinator
  template:
    metadata:
      labels:
        app.kubernetes.io/name: "batchfront"
        app.kubernetes.io/instance: "batchfront"
        app.kubernetes.io/component: coordinator
    spec:
      serviceAccountName: "batchfront"
      automountServiceAccountToken: false
      # A Service called kafka would otherwise set KAFKA_PORT, which reads as a client setting.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        fsGroup: 10001
        runAsGroup: 10001
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: coordinator
          image: "batchfront:0.1.0"
          imagePullPolicy: IfNotPresent
          args: [serve, --role, coordinator]
          env:
            - name: QUARKUS_HTTP_HOST
              value: 0.0.0.0
            - name: QUARKUS_HTTP_PORT
              value: "8080"
            - name: BATCHFRONT_LOG_JSON
              value: "true"
            - name: BATCHFRONT_GROUPS_WORKERS
              value: batchfront-workers
            - name: BATCHFRONT_KAFKA
              value: kafka:9092
            - name: BATCHFRONT_TOPICS_PREFIX
              value: batchfront
            - name: BATCHFRONT_TOPICS_CREATE
              value: "true"
            - name: BATCHFRONT_TOPICS_PARTITIONS
              value: "120"
            - name: KAFKA_SECURITY_PROTOCOL
              value: PLAINTEXT
            - name: BATCHFRONT_GROUPS_COORDINATORS
              value: batchfront-coordinators
            - name: BATCHFRONT_COORDINATOR_MAX_RUNNING
              value: "16"
            - name: BATCHFRONT_COORDINATOR_RETENTION
              value: 30d
            - name: BATCHFRONT_DATABASE
              value: postgresql://postgresql:5432/batchfront
            - name: BATCHFRONT_DATABASE_USER
              valueFrom:
                secretKeyRef:
                  key: username
                  name: batchfront-database
            - name: BATCHFRONT_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef:
                  key: password
                  name: batchfront-database
            - name: BATCHFRONT_AUTH_SUBMITTER_TOKENS
              valueFrom:
                secretKeyRef:
                  key: submitter
                  name: batchfront-tokens
            - name: BATCHFRONT_AUTH_READER_TOKENS
              valueFrom:
                secretKeyRef:
                  key: reader
                  name: batchfront-tokens
                  optional: true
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
              path: /q/health/group/api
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
          lifecycle:
            # Calls keep arriving until every node has seen the pod leave the Service.
            preStop:
              sleep:
                seconds: 5
          resources:
            limits:
              memory: 1Gi
            requests:
              cpu: 500m
              memory: 1Gi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tmp
          emptyDir:
            sizeLimit: 2Gi
      topologySpreadConstraints:
        - labelSelector:
            matchLabels:
              app.kubernetes.io/component: coordinator
              app.kubernetes.io/instance: batchfront
              app.kubernetes.io/name: batchfront
          maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
