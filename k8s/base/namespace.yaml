apiVersion: v1
kind: Namespace
metadata:
  name: playfield
  labels:
    pod-security.kubernetes.io/enforce: restricted
