apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: minio
spec:
  serviceName: minio
  selector:
    matchLabels: { app.kubernetes.io/component: minio }
  template:
    metadata:
      labels: { app.kubernetes.io/component: minio }
    spec:
      securityContext: { runAsUser: 1000, runAsGroup: 1000, fsGroup: 1000 }
      containers:
        - name: store
          image: minio
          args: [server, /data, --address, ':9000']
          env:
            - { name: MINIO_ROOT_USER, value: 'playfield' }
            - { name: MINIO_ROOT_PASSWORD_FILE, value: '/secrets/password' }
            - { name: MINIO_BROWSER, value: 'off' }
            - { name: HOME, value: '/tmp' }
          ports:
            - { name: minio, containerPort: 9000 }
          readinessProbe:
            httpGet: { path: /minio/health/live, port: minio }
            periodSeconds: 5
          resources:
            requests: { cpu: 100m, memory: 256Mi }
      volumes:
        - { name: secrets, secret: { secretName: playfield-minio } }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 50Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: minio
spec:
  selector: { app.kubernetes.io/component: minio }
  ports:
    - { port: 9000, targetPort: minio }
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: allow-minio
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/component: minio }
  ingress:
    - from:
        - podSelector:
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values: [assets, operator]
      ports: [{ port: minio }]
