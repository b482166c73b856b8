apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: playfield
spec:
  tls:
    - hosts: [playfield.example.com, '*.games.example.net']
      secretName: playfield-tls
  rules:
    - host: playfield.example.com
      http: &gateway
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: { name: playfield-gateway, port: { name: http } }
    # Each game runs on an origin of its own.
    - host: '*.games.example.net'
      http: *gateway
