server:
  address: 127.0.0.1
  tomcat:
    # Lets a client finish sending a refused upload, so that it reads the refusal.
    max-swallow-size: 64MB

spring:
  application:
    name: rollcast
  autoconfigure:
    # What no route answers is left to platform/ProblemValve.
    exclude: org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  main:
    banner-mode: "off"
  datasource:
    hikari:
      maximum-pool-size: 16
      minimum-idle: 2
      connection-timeout: 10000
  jpa:
    open-in-view: false
  mvc:
    formcontent:
      filter:
        enabled: false
  servlet:
    multipart:
      # Parts are streamed by jobs/Received, not copied to the system's temporary folder first.
      enabled: false

rollcast:
  data-dir: rollcast-data
  demo: false
  limits:
    upload-size: 100GB
    body-size: 32MB
    loans-per-call: 50000
    scored-months-per-call: 6000000
    horizon-months: 720
    terms: 100
    queued-jobs: 1000
    wait-seconds: 3600

db-scheduler:
  threads: 2
  polling-interval: 500ms
  # A dead worker's job is noticed after 4 missed beats, and looked for every 2.
  heartbeat-interval: 5s
  missed-heartbeats-limit: 4
  shutdown-max-wait: 10s
  failure-logger-log-stack-trace: false

management:
  endpoint:
    health:
      probes:
        enabled: true

springdoc:
  api-docs:
    enabled: true
  default-produces-media-type: application/json
  override-with-generic-response: false
  swagger-ui:
    enabled: true
    try-it-out-enabled: true
    disable-swagger-default-url: true

logging:
  level:
    com.github.kagkarlsson: warn
    com.zaxxer.hikari: warn
    io.zonky: warn
    org.flywaydb: warn
    org.hibernate: warn
