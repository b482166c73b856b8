apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: postgres
spec:
  serviceName: postgres
  selector:
    matchLabels: { app.kubernetes.io/component: postgres }
  template:
    metadata:
      labels: { app.kubernetes.io/component: postgres }
    spec:
      securityContext: { runAsUser: 70, runAsGroup: 70, fsGroup: 70 }
      containers:
        - name: store
          image: postgres:17.11-alpine
          args: [postgres, -c, max_connections=400, -c, jit=off]
          env:
            - { name: POSTGRES_USER, value: 'playfield' }
            - { name: POSTGRES_PASSWORD_FILE, value: '/secrets/password' }
            - { name: PGDATA, value: '/data/postgres' }
          ports:
            - { name: postgres, containerPort: 5432 }
          readinessProbe:
            exec: { command: [pg_isready, --host, 127.0.0.1, --username, playfield] }
            periodSeconds: 5
          resources:
            requests: { cpu: 100m, memory: 512Mi }
      volumes:
        - { name: secrets, secret: { secretName: playfield-postgres } }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 20Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: postgres
spec:
  selector: { app.kubernetes.io/component: postgres }
  ports:
    - { port: 5432, targetPort: postgres }
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: allow-postgres
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/component: postgres }
  ingress:
    - from:
        - podSelector:
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values:
                  [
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
      ports: [{ port: postgres }]
