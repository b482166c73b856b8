apiVersion: v1
kind: Service
metadata:
  name: playfield
spec:
  ports:
    - { name: bytes, port: 8081, targetPort: bytes }
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: allow
spec:
  podSelector: { matchLabels: {} }
  ingress:
    - from:
        - podSelector:
            matchExpressions:
              - { key: app.kubernetes.io/component, operator: In, values: [gateway] }
      ports: [{ port: bytes }]
