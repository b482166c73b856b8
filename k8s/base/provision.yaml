# Makes each service's role and schema. It goes when it is done, so that every apply runs it.
apiVersion: batch/v1
kind: Job
metadata:
  name: playfield-provision
spec:
  ttlSecondsAfterFinished: 60
  backoffLimit: 20
  template:
    metadata:
      labels:
        app.kubernetes.io/component: operator
    spec:
      restartPolicy: OnFailure
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: playfield
          image: playfield
          args: [playfield.js, provision]
          envFrom:
            - secretRef: { name: playfield-operator }
          resources:
            requests: { cpu: 50m, memory: 128Mi }
            limits: { memory: 256Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
