apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: deny-incoming
spec:
  podSelector: {}
  policyTypes: [Ingress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: allow-metrics
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: playfield }
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { playfield/may-scrape: 'true' }
      ports: [{ port: ops }]
