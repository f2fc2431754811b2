apiVersion: v1
kind: Service
metadata:
  name: {{ include "rollcast.name" . }}
  labels:
    {{- include "rollcast.labels" (list . "api") | nindent 4 }}
spec:
  type: {{ .Values.service.type }}
  selector:
    {{- include "rollcast.selector" (list . "api") | nindent 4 }}
  ports:
    - {name: http, port: {{ .Values.service.port }}, targetPort: http}
