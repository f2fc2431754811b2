image:
  # Build the Dockerfile, push it to your registry, and name it here.
  repository: rollcast
  # The chart's appVersion by default.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

database:
  # A Secret of yours with the keys url (jdbc:postgresql://...), username and password.
  existingSecret: rollcast-database

access:
  # A Secret of yours with the key admin-key. It may be "" if oidc.issuer is given.
  existingSecret: rollcast-access
  corsOrigins: []
  oidc:
    issuer: ""
    audience: ""
    rolesClaim: roles

metrics:
  # Serves /actuator/prometheus with no key, and adds the prometheus.io annotations.
  public: false

spark:
  # spark://HOST:7077 or k8s://https://kubernetes.default.svc, with an image built with Spark. Each worker pod is a
  # driver. Give Spark's own settings under settings.
  master: ""
  # For a k8s master: an account of yours that may make and delete the executors' pods.
  serviceAccount: ""

# Any other setting that is not a secret, such as rollcast.limits.upload-size: 20GB.
settings: {}

api:
  # Without autoscaling.
  replicas: 2
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 2Gi}
  # Local disk. An upload rests here on its way to the database.
  scratchSize: 20Gi
  autoscaling: {enabled: true, minReplicas: 2, maxReplicas: 6, targetCpuPercent: 70}
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

worker:
  replicas: 1
  resources:
    requests: {cpu: "2", memory: 8Gi}
    limits: {memory: 8Gi}
  # An import needs about three times its files' unpacked size.
  scratchSize: 100Gi
  # A worker that is scaled away hands its jobs back, and they start again elsewhere.
  autoscaling: {enabled: false, minReplicas: 1, maxReplicas: 4, targetCpuPercent: 70}
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

service:
  type: ClusterIP
  port: 80

ingress:
  enabled: false
  className: ""
  host: ""
  # Required, since keys travel in headers.
  tlsSecret: ""
  # Raise your controller's limits on body size and waiting here.
  annotations: {}
