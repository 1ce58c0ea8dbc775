# Rendered from helm/batchfront by scripts/render-k8s. Change the chart, not this file.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: batchfront-worker
  labels:
    app.kubernetes.io/name: "batchfront"
    app.kubernetes.io/instance: "batchfront"
    app.kubernetes.io/version: "0.1.0"
    app.kubernetes.io/component: worker
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: "batchfront"
      app.kubernetes.io/instance: "batchfront"
      app.kubernetes.io/component: worker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: "batchfront"
        app.kubernetes.io/instance: "batchfront"
        app.kubernetes.io/component: worker
    spec:
      serviceAccountName: "batchfront"
      automountServiceAccountToken: false
      # A Service called kafka would otherwise set KAFKA_PORT, which reads as a client setting.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 40
      securityContext:
        fsGroup: 10001
        runAsGroup: 10001
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: worker
          image: "batchfront:0.1.0"
          imagePullPolicy: IfNotPresent
          args: [serve, --role, worker]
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
            - name: BATCHFRONT_THREADS
              valueFrom:
                resourceFieldRef:
                  divisor: "1"
                  resource: limits.cpu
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
          resources:
            limits:
              cpu: "1"
              memory: 512Mi
            requests:
              cpu: "1"
              memory: 512Mi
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
            sizeLimit: 64Mi
      topologySpreadConstraints:
        - labelSelector:
            matchLabels:
              app.kubernetes.io/component: worker
              app.kubernetes.io/instance: batchfront
              app.kubernetes.io/name: batchfront
          maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
