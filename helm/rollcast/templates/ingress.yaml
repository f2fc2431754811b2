{{- if .Values.ingress.enabled }}
{{- $host := required "ingress.host is required." .Values.ingress.host }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ include "rollcast.name" . }}
  labels:
    {{- include "rollcast.labels" (list . "api") | nindent 4 }}
  {{- $backend := dict "nginx.ingress.kubernetes.io/backend-protocol" (include "rollcast.scheme" .) }}
  {{- with merge (dict) .Values.ingress.annotations $backend }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ quote . }}
  {{- end }}
  tls:
    - hosts: [{{ quote $host }}]
      secretName: {{ required "ingress.tlsSecret is required, since keys travel in headers." .Values.ingress.tlsSecret | quote }}
  rules:
    - host: {{ quote $host }}
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: {{ include "rollcast.name" . }}
                port: {name: http}
{{- end }}
