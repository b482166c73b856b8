# Two or more replicas of everything, with outside stores. Their URLs are in the Secrets.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../base
