# Needs the image from deploy/Containerfile, and a secret "roundsman" that holds ROUNDSMAN_DATABASE.
apiVersion: apps/v1
kind: Deployment
metadata: {name: roundsman-front}
spec:
  replicas: 2
  selector:
    matchLabels: {app: roundsman-front}
  template:
    metadata:
      labels: {app: roundsman-front}
    spec:
      automountServiceAccountToken: false
      # Otherwise the service's ROUNDSMAN_* variables would mix with the daemon's own.
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}}
      volumes: [{name: tmp, emptyDir: {}}]
      containers:
        - name: roundsman
          image: roundsman:0.2.0
          args: [serve, --workers, "0"]
          envFrom: [secretRef: {name: roundsman}]
          ports: [containerPort: 8080]
          volumeMounts: [{name: tmp, mountPath: /tmp}]
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {memory: 2Gi}
          securityContext: {readOnlyRootFilesystem: true, allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          startupProbe: {httpGet: {path: /healthz, port: 8080}, periodSeconds: 2, failureThreshold: 300}
          livenessProbe: {httpGet: {path: /healthz, port: 8080}, timeoutSeconds: 5}
          readinessProbe: {httpGet: {path: /readyz, port: 8080}, timeoutSeconds: 5}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: roundsman-worker}
spec:
  replicas: 2
  selector:
    matchLabels: {app: roundsman-worker}
  template:
    metadata:
      labels: {app: roundsman-worker}
    spec:
      automountServiceAccountToken: false
      # Otherwise the service's ROUNDSMAN_* variables would mix with the daemon's own.
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}}
      volumes: [{name: tmp, emptyDir: {}}]
      containers:
        - name: roundsman
          image: roundsman:0.2.0
          args: [serve, --workers, "1"]
          envFrom: [secretRef: {name: roundsman}]
          ports: [containerPort: 8080]
          volumeMounts: [{name: tmp, mountPath: /tmp}]
          resources:
            requests: {cpu: "2", memory: 1Gi}
            limits: {memory: 6Gi}
          securityContext: {readOnlyRootFilesystem: true, allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          startupProbe: {httpGet: {path: /healthz, port: 8080}, periodSeconds: 2, failureThreshold: 300}
          livenessProbe: {httpGet: {path: /healthz, port: 8080}, timeoutSeconds: 5}
          readinessProbe: {httpGet: {path: /readyz, port: 8080}, timeoutSeconds: 5}
---
apiVersion: v1
kind: Service
metadata: {name: roundsman}
spec:
  selector: {app: roundsman-front}
  ports: [{port: 80, targetPort: 8080}]
