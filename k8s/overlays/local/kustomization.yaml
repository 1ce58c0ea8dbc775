# For trying Batchfront on kind or minikube: one Kafka node, one PostgreSQL, and passwords that everyone can read.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: batchfront
resources:
  - namespace.yaml
  - kafka.yaml
  - postgresql.yaml
  - ../../base
replicas:
  - name: batchfront-coordinator
    count: 1
secretGenerator:
  - name: batchfront-database
    literals: [username=batchfront, password=only-for-trying]
  - name: batchfront-tokens
    literals: [submitter=only-for-trying-batchfront]
