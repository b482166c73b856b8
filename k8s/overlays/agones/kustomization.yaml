# Production, with a fleet of the example game server. Agones must be installed, and must manage
# the namespace playfield-servers.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../production
  - fleet.yaml
  - rbac.yaml
patches:
  - path: server.patch.yaml
