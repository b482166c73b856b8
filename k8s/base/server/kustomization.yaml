apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../workload]
nameSuffix: -server
labels:
  - pairs: { app.kubernetes.io/component: server }
    includeSelectors: true
patches:
  - target: { kind: Deployment }
    patch: |
      - { op: add, path: /spec/template/spec/containers/0/args, value: [server.js] }
      - { op: add, path: /spec/template/spec/containers/0/envFrom/-, value: { secretRef: { name: playfield-server } } }
