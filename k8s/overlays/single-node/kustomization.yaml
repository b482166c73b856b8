# One replica of everything, with its own Postgres, NATS, Redis and MinIO.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: playfield
resources:
  - ../../base
  - postgres.yaml
  - nats.yaml
  - redis.yaml
  - minio.yaml
images:
  - name: minio
    newName: quay.io/minio/minio
    newTag: RELEASE.2025-09-07T16-13-09Z
patches:
  - path: store.patch.yaml
    target: { kind: StatefulSet }
  - target: { kind: HorizontalPodAutoscaler }
    patch: |
      - { op: replace, path: /spec/minReplicas, value: 1 }
      - { op: replace, path: /spec/maxReplicas, value: 2 }
