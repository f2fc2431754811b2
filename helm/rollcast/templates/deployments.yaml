{{- $scheme := include "rollcast.scheme" . }}
{{- $operations := include "rollcast.operationsPort" . }}
{{- range $mode := list "api" "worker" }}
{{- $own := get $.Values $mode }}
{{- $disk := include "rollcast.mebibytes" $own.scratchSize | atoi }}
{{- $usable := div (mul $disk 9) 10 }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ include "rollcast.name" $ }}-{{ $mode }}
  labels:
    {{- include "rollcast.labels" (list $ $mode) | nindent 4 }}
spec:
  {{- if not $own.autoscaling.enabled }}
  replicas: {{ $own.replicas }}
  {{- end }}
  # One new pod at a time, so that an upgrade stays within the database's connections.
  strategy:
    rollingUpdate: {maxSurge: 1}
  selector:
    matchLabels:
      {{- include "rollcast.selector" (list $ $mode) | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "rollcast.labels" (list $ $mode) | nindent 8 }}
      {{- $scrape := dict "prometheus.io/scrape" "true" "prometheus.io/scheme" (lower $scheme) "prometheus.io/port" (ternary "8080" "8081" (eq $operations "http")) "prometheus.io/path" "/actuator/prometheus" }}
      {{- with merge (dict) $own.podAnnotations (ternary $scrape (dict) $.Values.metrics.public) }}
      annotations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      {{- $makesPods := and (eq $mode "worker") (hasPrefix "k8s://" $.Values.spark.master) }}
      automountServiceAccountToken: {{ $makesPods }}
      {{- if $makesPods }}
      serviceAccountName: {{ required "spark.serviceAccount goes with a k8s master." $.Values.spark.serviceAccount | quote }}
      {{- end }}
      # Their ROLLCAST_* variables would be read as settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      {{- with $.Values.image.pullSecrets }}
      imagePullSecrets:
        {{- range . }}
        - name: {{ quote . }}
        {{- end }}
      {{- end }}
      containers:
        - name: rollcast
          image: {{ printf "%s:%s" $.Values.image.repository ($.Values.image.tag | default $.Chart.AppVersion) | quote }}
          imagePullPolicy: {{ $.Values.image.pullPolicy }}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          env:
            - name: ROLLCAST_INSTANCE_MODE
              value: {{ $mode }}
            - name: ROLLCAST_LIMITS_SCRATCHSIZE
              value: {{ $usable }}MB
            - name: ROLLCAST_LIMITS_UPLOADSIZE
              value: {{ min $usable 102400 }}MB
            - name: SPRING_DATASOURCE_HIKARI_MAXIMUMPOOLSIZE
              value: {{ $own.connections | default 16 | quote }}
            {{- include "rollcast.environment" $ | trim | nindent 12 }}
            {{- if and (eq $mode "worker") $.Values.spark.master }}
            # Executors call their driver back, and end with its pod.
            {{- range $name, $field := dict "driver.host" "status.podIP" "kubernetes.driver.pod.name" "metadata.name" "kubernetes.namespace" "metadata.namespace" }}
            - name: spark.{{ $name }}
              valueFrom:
                fieldRef: {fieldPath: {{ $field }}}
            {{- end }}
            {{- end }}
          ports:
            - {name: http, containerPort: 8080}
            {{- if eq $operations "management" }}
            - {name: management, containerPort: 8081}
            {{- end }}
          # No probe depends on the database: without it, a pod still scores.
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: {{ $operations }}, scheme: {{ $scheme }}}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: {{ $operations }}, scheme: {{ $scheme }}}
            timeoutSeconds: 10
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: {{ $operations }}, scheme: {{ $scheme }}}
            periodSeconds: 5
            timeoutSeconds: 5
          {{- if eq $mode "api" }}
          # Calls keep coming until the Service has dropped the pod.
          lifecycle:
            preStop:
              exec: {command: [sleep, "5"]}
          {{- end }}
          resources:
            {{- $disks := dict "requests" (dict "ephemeral-storage" (printf "%dMi" (add $disk 1024))) }}
            {{- toYaml (merge (deepCopy $own.resources) $disks) | nindent 12 }}
          volumeMounts:
            - {name: scratch, mountPath: /data}
            - {name: tmp, mountPath: /tmp}
            {{- if ($.Values.caCertificates).configMap }}
            - {name: certificates, mountPath: /certificates, readOnly: true}
            {{- end }}
            {{- if ($.Values.tls).existingSecret }}
            - {name: tls, mountPath: /tls, readOnly: true}
            {{- end }}
            {{- with $.Values.extraVolumeMounts }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
      volumes:
        - name: scratch
          emptyDir: {sizeLimit: {{ $own.scratchSize }}}
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}
        {{- with ($.Values.caCertificates).configMap }}
        - name: certificates
          configMap: {name: {{ quote . }}}
        {{- end }}
        {{- with ($.Values.tls).existingSecret }}
        - name: tls
          secret: {secretName: {{ quote . }}}
        {{- end }}
        {{- with $.Values.extraVolumes }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
      {{- range $key := list "nodeSelector" "tolerations" "affinity" }}
      {{- with get $own $key }}
      {{ $key }}:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      {{- end }}
{{- end }}
