apiVersion: v1
kind: ServiceAccount
metadata:
  name: playfield-server
  namespace: playfield
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: playfield-allocator
  namespace: playfield-servers
rules:
  - apiGroups: [allocation.agones.dev]
    resources: [gameserverallocations]
    verbs: [create]
  - apiGroups: [agones.dev]
    resources: [gameservers]
    verbs: [delete]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: playfield-allocator
  namespace: playfield-servers
roleRef: { apiGroup: rbac.authorization.k8s.io, kind: Role, name: playfield-allocator }
subjects:
  - { kind: ServiceAccount, name: playfield-server, namespace: playfield }
