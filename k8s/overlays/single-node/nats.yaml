apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: nats
spec:
  serviceName: nats
  selector:
    matchLabels: { app.kubernetes.io/component: nats }
  template:
    metadata:
      labels: { app.kubernetes.io/component: nats }
    spec:
      securityContext: { runAsUser: 1000, runAsGroup: 1000, fsGroup: 1000 }
      containers:
        - name: store
          image: nats:2.12.15-alpine
          args:
            [
              nats-server,
              --config,
              /secrets/nats.conf,
              --jetstream,
              --store_dir,
              /data,
              --port,
              '4222',
              --http_port,
              '8222',
            ]
          ports:
            - { name: nats, containerPort: 4222 }
            - { name: monitor, containerPort: 8222 }
          readinessProbe:
            httpGet: { path: /healthz, port: monitor }
            periodSeconds: 5
          resources:
            requests: { cpu: 100m, memory: 128Mi }
      volumes:
        - { name: secrets, secret: { secretName: playfield-nats } }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 10Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: nats
spec:
  selector: { app.kubernetes.io/component: nats }
  ports:
    - { port: 4222, targetPort: nats }
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: allow-nats
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/component: nats }
  ingress:
    - from:
        - podSelector:
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values:
                  [
                    gateway,
                    auth,
                    catalog,
                    assets,
                    game,
                    server,
                    session,
                    player,
                    leaderboard,
                    engagement,
                    operator,
                  ]
      ports: [{ port: nats }]
