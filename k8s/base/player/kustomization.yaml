apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../workload]
nameSuffix: -player
labels:
  - pairs: { app.kubernetes.io/component: player }
    includeSelectors: true
patches:
  - target: { kind: Deployment }
    patch: |
      - { op: add, path: /spec/template/spec/containers/0/args, value: [player.js] }
      - { op: add, path: /spec/template/spec/containers/0/envFrom/-, value: { secretRef: { name: playfield-player } } }
