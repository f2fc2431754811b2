{{/* Short enough for "-worker" to follow within Kubernetes's 63 characters. */}}
{{- define "rollcast.name" -}}
{{- ternary .Release.Name (printf "%s-rollcast" .Release.Name) (contains "rollcast" .Release.Name) | trunc 56 | trimSuffix "-" -}}
{{- end -}}

{{/* Takes the root context and a component's name. */}}
{{- define "rollcast.selector" -}}
app.kubernetes.io/name: rollcast
app.kubernetes.io/instance: {{ (first .).Release.Name | quote }}
app.kubernetes.io/component: {{ last . }}
{{- end -}}

{{- define "rollcast.labels" -}}
{{ include "rollcast.selector" . }}
app.kubernetes.io/version: {{ (first .).Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ (first .).Release.Service }}
{{- end -}}

{{/* A quantity such as 20Gi, in whole mebibytes, which are what Rollcast's settings call MB. */}}
{{- define "rollcast.mebibytes" -}}
{{- $bytes := dict "M" 1000000 "G" 1000000000 "T" 1000000000000 "Mi" 1048576 "Gi" 1073741824 "Ti" 1099511627776 -}}
{{- div (mul (regexFind "[0-9]+" . | atoi) (get $bytes (regexFind "[A-Za-z]+" .))) 1048576 -}}
{{- end -}}

{{/* How the pods are spoken to: HTTP or HTTPS. */}}
{{- define "rollcast.scheme" -}}
{{- $tls := not (empty (.Values.tls).existingSecret) -}}
{{- range $key, $value := .Values.settings -}}
{{- $tls = or $tls (hasPrefix "server.ssl." $key) -}}
{{- end -}}
{{- ternary "HTTPS" "HTTP" (and $tls (ne (toString (get .Values.settings "server.ssl.enabled")) "false")) -}}
{{- end -}}

{{/* The port of health and metrics. Metrics that need no key stay off one that is published outside the cluster. */}}
{{- define "rollcast.operationsPort" -}}
{{- ternary "management" "http" (and .Values.metrics.public (or .Values.ingress.enabled (ne .Values.service.type "ClusterIP"))) -}}
{{- end -}}

{{- define "rollcast.environment" -}}
{{- range $key := list "url" "username" "password" }}
- name: SPRING_DATASOURCE_{{ upper $key }}
  valueFrom:
    secretKeyRef: {name: {{ $.Values.database.existingSecret | quote }}, key: {{ $key }}}
{{- end }}
{{- with .Values.access }}
{{- if not (or .existingSecret .oidc.issuer) }}
{{- fail "Give access.existingSecret or access.oidc.issuer: Rollcast does not start in a pod without credentials." }}
{{- end }}
{{- if .existingSecret }}
- name: ROLLCAST_ACCESS_ADMINKEY
  valueFrom:
    secretKeyRef: {name: {{ .existingSecret | quote }}, key: admin-key}
{{- end }}
{{- if .oidc.issuer }}
- name: ROLLCAST_ACCESS_OIDC_ISSUER
  value: {{ .oidc.issuer | quote }}
- name: ROLLCAST_ACCESS_OIDC_AUDIENCE
  value: {{ required "access.oidc.audience goes with access.oidc.issuer." .oidc.audience | quote }}
- name: ROLLCAST_ACCESS_OIDC_ROLESCLAIM
  value: {{ .oidc.rolesClaim | quote }}
{{- end }}
{{- if .corsOrigins }}
- name: ROLLCAST_ACCESS_CORSORIGINS
  value: {{ join "," .corsOrigins | quote }}
{{- end }}
{{- end }}
- name: ROLLCAST_ACCESS_PUBLICMETRICS
  value: {{ .Values.metrics.public | quote }}
{{- if eq (include "rollcast.operationsPort" .) "management" }}
- name: MANAGEMENT_SERVER_PORT
  value: "8081"
{{- end }}
{{- if (.Values.caCertificates).configMap }}
- name: ROLLCAST_CACERTIFICATES
  value: /certificates/ca.crt
{{- end }}
{{- if (.Values.tls).existingSecret }}
- name: SERVER_SSL_CERTIFICATE
  value: /tls/tls.crt
- name: SERVER_SSL_CERTIFICATEPRIVATEKEY
  value: /tls/tls.key
{{- end }}
{{- with .Values.spark.master }}
- name: ROLLCAST_SPARK_MASTER
  value: {{ quote . }}
{{- end }}
{{- with .Values.settings }}
- name: SPRING_APPLICATION_JSON
  value: {{ toJson . | quote }}
{{- end }}
{{- with .Values.extraEnv }}
{{ toYaml . }}
{{- end }}
{{- end -}}
