# Game servers take ports of their node, which the platform's own namespace forbids.
apiVersion: v1
kind: Namespace
metadata:
  name: playfield-servers
  labels:
    playfield/may-call: 'true'
---
apiVersion: agones.dev/v1
kind: Fleet
metadata:
  name: example
  namespace: playfield-servers
spec:
  replicas: 2
  template:
    spec:
      ports:
        - { name: game, containerPort: 7777, protocol: TCP }
      template:
        spec:
          enableServiceLinks: false
          containers:
            - name: game-server
              image: playfield
              args: [examples/game-server.js]
              env:
                - { name: PLAYFIELD_URL, value: 'http://playfield-gateway.playfield:8080' }
                - { name: HOST, value: 0.0.0.0 }
                - { name: PORT, value: '7777' }
              resources:
                requests: { cpu: 50m, memory: 64Mi }
                limits: { memory: 256Mi }
              securityContext:
                runAsNonRoot: true
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities: { drop: [ALL] }
                seccompProfile: { type: RuntimeDefault }
---
apiVersion: autoscaling.agones.dev/v1
kind: FleetAutoscaler
metadata:
  name: example
  namespace: playfield-servers
spec:
  fleetName: example
  policy:
    type: Buffer
    buffer: { bufferSize: 2, maxReplicas: 100 }
