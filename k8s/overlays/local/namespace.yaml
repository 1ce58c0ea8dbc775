apiVersion: v1
kind: Namespace
metadata:
  name: batchfront
  labels:
    pod-security.kubernetes.io/enforce: restricted
