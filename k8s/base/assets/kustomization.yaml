apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../workload, network.yaml]
nameSuffix: -assets
labels:
  - pairs: { app.kubernetes.io/component: assets }
    includeSelectors: true
patches:
  - target: { kind: Deployment }
    patch: |
      - { op: add, path: /spec/template/spec/containers/0/args, value: [assets.js] }
      - { op: add, path: /spec/template/spec/containers/0/envFrom/-, value: { secretRef: { name: playfield-assets } } }
      - { op: add, path: /spec/template/spec/containers/0/ports/-, value: { name: bytes, containerPort: 8081 } }
      - { op: add, path: /spec/template/spec/containers/0/env, value: [{ name: PLAYFIELD_ASSETS_PORT, value: '8081' }] }
      # Pictures are decoded, and archives unpacked, in this container.
      - { op: replace, path: /spec/template/spec/containers/0/resources/limits/memory, value: 2Gi }
      # It keeps serving until its Service has stopped sending it requests.
      - { op: add, path: /spec/template/spec/containers/0/lifecycle, value: { preStop: { exec: { command: [sleep, '5'] } } } }
