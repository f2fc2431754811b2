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
{{- with .Values.spark.master }}
- name: ROLLCAST_SPARK_MASTER
  value: {{ quote . }}
{{- end }}
{{- with .Values.settings }}
- name: SPRING_APPLICATION_JSON
  value: {{ toJson . | quote }}
{{- end }}
{{- end -}}
