apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ include "rollcast.name" . }}-api
  labels:
    {{- include "rollcast.labels" (list . "api") | nindent 4 }}
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      {{- include "rollcast.selector" (list . "api") | nindent 6 }}
