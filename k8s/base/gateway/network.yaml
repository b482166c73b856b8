apiVersion: v1
kind: Service
metadata:
  name: playfield
spec:
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: allow
spec:
  podSelector: { matchLabels: {} }
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { playfield/may-call: 'true' }
      ports: [{ port: http }]
