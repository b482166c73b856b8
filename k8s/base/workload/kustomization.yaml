# What every process has. Each folder beside this one names it, and gives it its program and Secret.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
labels:
  - pairs: { app.kubernetes.io/name: playfield }
    includeSelectors: true
resources:
  - workload.yaml
