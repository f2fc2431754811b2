{{- if (.Values.retraining).enabled }}
{{- /* A CronJob's name may have 52 characters. */}}
{{- $name := printf "%s-retraining" (include "rollcast.name" . | trunc 41 | trimSuffix "-") }}
{{- $service := printf "%s://%s:%v" (include "rollcast.scheme" . | lower) (include "rollcast.name" .) .Values.service.port }}
{{- $authorities := (.Values.caCertificates).configMap }}
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ $name }}
  labels:
    {{- include "rollcast.labels" (list . "retraining") | nindent 4 }}
data:
  specification.yaml: {{ .Values.retraining.specification | default dict | toJson | quote }}
---
apiVersion: batch/v1
kind: CronJob
metadata:
  name: {{ $name }}
  labels:
    {{- include "rollcast.labels" (list . "retraining") | nindent 4 }}
spec:
  schedule: {{ .Values.retraining.schedule | quote }}
  timeZone: Etc/UTC
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      # Another try would store another version.
      backoffLimit: 0
      template:
        metadata:
          labels:
            {{- include "rollcast.labels" (list . "retraining") | nindent 12 }}
        spec:
          restartPolicy: Never
          automountServiceAccountToken: false
          enableServiceLinks: false
          securityContext:
            runAsNonRoot: true
            runAsUser: 10001
            runAsGroup: 10001
            seccompProfile: {type: RuntimeDefault}
          {{- with .Values.image.pullSecrets }}
          imagePullSecrets:
            {{- range . }}
            - name: {{ quote . }}
            {{- end }}
          {{- end }}
          containers:
            # It only calls the service, whose workers do the training.
            - name: retraining
              image: {{ printf "%s:%s" .Values.image.repository (.Values.image.tag | default .Chart.AppVersion) | quote }}
              imagePullPolicy: {{ .Values.image.pullPolicy }}
              args:
                - train
                - {{ printf "--url=%s" (.Values.retraining.url | default $service) | quote }}
                - {{ printf "--model=%s" (required "Give retraining.model." .Values.retraining.model) | quote }}
                - {{ printf "--dataset=%s" (required "Give retraining.dataset." .Values.retraining.dataset) | quote }}
                - --assumptions=/retraining/specification.yaml
                - --promote=if-better
              env:
                - name: ROLLCAST_API_KEY
                  valueFrom:
                    secretKeyRef: {name: {{ .Values.retraining.existingSecret | quote }}, key: api-key}
                {{- if $authorities }}
                - name: ROLLCAST_CACERTIFICATES
                  value: /certificates/ca.crt
                {{- end }}
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities: {drop: [ALL]}
              resources:
                requests: {cpu: 100m, memory: 256Mi}
                limits: {memory: 512Mi}
              volumeMounts:
                - {name: specification, mountPath: /retraining, readOnly: true}
                - {name: tmp, mountPath: /tmp}
                {{- if $authorities }}
                - {name: certificates, mountPath: /certificates, readOnly: true}
                {{- end }}
          volumes:
            - name: specification
              configMap: {name: {{ $name }}}
            - name: tmp
              emptyDir: {sizeLimit: 64Mi}
            {{- with $authorities }}
            - name: certificates
              configMap: {name: {{ quote . }}}
            {{- end }}
{{- end }}
