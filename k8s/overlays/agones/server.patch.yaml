apiVersion: apps/v1
kind: Deployment
metadata:
  name: playfield-server
  namespace: playfield
spec:
  template:
    spec:
      serviceAccountName: playfield-server
      automountServiceAccountToken: true
      containers:
        - name: playfield
          env:
            - { name: PLAYFIELD_AGONES_URL, value: 'https://kubernetes.default.svc' }
            - { name: PLAYFIELD_AGONES_NAMESPACE, value: playfield-servers }
            # From a game's slug to its fleet.
            - { name: PLAYFIELD_AGONES_FLEETS, value: '{"example-game": "example"}' }
