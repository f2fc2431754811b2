{{- range $mode := list "api" "worker" }}
{{- $scaling := (get $.Values $mode).autoscaling }}
{{- if $scaling.enabled }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: {{ include "rollcast.name" $ }}-{{ $mode }}
  labels:
    {{- include "rollcast.labels" (list $ $mode) | nindent 4 }}
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: {{ include "rollcast.name" $ }}-{{ $mode }}
  minReplicas: {{ $scaling.minReplicas }}
  maxReplicas: {{ $scaling.maxReplicas }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: {{ $scaling.targetCpuPercent }}}
{{- end }}
{{- end }}
