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

caCertificates:
  # A ConfigMap of yours with the key ca.crt: your own certificate authorities, as PEM. Rollcast trusts them for
  # HTTPS. For the database, end its url with ?sslmode=verify-full&sslrootcert=/certificates/ca.crt.
  configMap: ""

tls:
  # A kubernetes.io/tls Secret of yours. The pods then speak HTTPS.
  existingSecret: ""

metrics:
  # Serves /actuator/prometheus with no key, and adds the prometheus.io annotations. With an ingress, or a service
  # that is not ClusterIP, metrics and health move to the pods' port 8081, which neither publishes.
  public: false

spark:
  # spark://HOST:7077 or k8s://https://kubernetes.default.svc, with an image built with Spark. Each worker pod is a
  # driver. Give Spark's own settings under settings.
  master: ""
  # For a k8s master: an account of yours that may make and delete the executors' pods.
  serviceAccount: ""

retraining:
  # A CronJob that trains a version, and makes it champion only if it is clearly better: see docs/production.md.
  enabled: false
  # In UTC. The default allows five days for the month-end tape.
  schedule: "0 3 6 * *"
  model: ""
  dataset: ""
  # Further fields of the training request.
  specification: {lastMonths: 24}
  # A Secret of yours with the key api-key: a modeller's, which may be limited to that model and dataset.
  existingSecret: rollcast-retraining
  # The chart's Service by default. With tls, give an address that the certificate names.
  url: ""

# Any other setting that is not a secret, such as rollcast.limits.upload-size: 20GB.
settings: {}

# Added as they are to both deployments' pods, such as a variable from a Secret, or a client certificate.
extraEnv: []
extraVolumes: []
extraVolumeMounts: []

api:
  # Without autoscaling.
  replicas: 2
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 2Gi}
  # Local disk, which each pod requests from its node. Rollcast uses nine tenths at most, since a pod that passes it is
  # evicted. An upload rests here on its way to the database, so this also bounds an upload's size.
  scratchSize: 20Gi
  # The database's pool. A pod opens one connection more.
  connections: 8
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
  connections: 12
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
  # For ingress-nginx, which would otherwise refuse bodies over 1 MB and cut a wait at 60 seconds. Another controller
  # ignores these, and needs its own.
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: "0"
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3660"
