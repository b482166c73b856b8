apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../workload]
nameSuffix: -session
labels:
  - pairs: { app.kubernetes.io/component: session }
    includeSelectors: true
patches:
  - target: { kind: Deployment }
    patch: |
      - { op: add, path: /spec/template/spec/containers/0/args, value: [session.js] }
      - { op: add, path: /spec/template/spec/containers/0/envFrom/-, value: { secretRef: { name: playfield-session } } }
