apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../workload, network.yaml]
nameSuffix: -gateway
labels:
  - pairs: { app.kubernetes.io/component: gateway }
    includeSelectors: true
patches:
  - target: { kind: Deployment }
    patch: |
      - { op: add, path: /spec/template/spec/containers/0/args, value: [gateway.js] }
      - { op: add, path: /spec/template/spec/containers/0/envFrom/-, value: { secretRef: { name: playfield-gateway } } }
      - { op: add, path: /spec/template/spec/containers/0/ports/-, value: { name: http, containerPort: 8080 } }
      - { op: replace, path: /spec/template/spec/containers/0/resources/requests, value: { cpu: 250m, memory: 256Mi } }
      - { op: replace, path: /spec/template/spec/containers/0/resources/limits/memory, value: 1Gi }
      # It keeps serving until its Service has stopped sending it requests.
      - { op: add, path: /spec/template/spec/containers/0/lifecycle, value: { preStop: { exec: { command: [sleep, '5'] } } } }
