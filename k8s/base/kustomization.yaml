# The gateway and the nine services, with no stores. Apply an overlay, not this.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: playfield
labels:
  - pairs: { app.kubernetes.io/part-of: playfield }
    includeTemplates: true
resources:
  - namespace.yaml
  - ingress.yaml
  - network-policies.yaml
  - provision.yaml
  - gateway
  - auth
  - catalog
  - assets
  - game
  - server
  - session
  - player
  - leaderboard
  - engagement
configMapGenerator:
  - name: playfield
    literals:
      - PLAYFIELD_PUBLIC_URL=https://playfield.example.com
      - PLAYFIELD_GAMES_DOMAIN=games.example.net
      # Only the ingress controller and game servers can reach the gateway.
      - PLAYFIELD_TRUSTED_PROXIES=10.0.0.0/8,172.16.0.0/12,192.168.0.0/16
      - PLAYFIELD_ASSETS_URL=http://playfield-assets:8081
