server:
  address: 127.0.0.1
  # A token from Entra ID may list 200 groups, which take 11 KB.
  max-http-request-header-size: 16KB
  tomcat:
    # Lets a client finish sending a refused upload, so that it reads the refusal.
    max-swallow-size: 64MB

spring:
  application:
    name: rollcast
  autoconfigure:
    exclude:
      # What no route answers is left to platform/ProblemValve.
      - org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
      # It would make a user and log its password.
      - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
      # It would call an instance that runs no jobs unhealthy.
      - com.github.kagkarlsson.scheduler.boot.autoconfigure.DbSchedulerActuatorAutoConfiguration
  main:
    banner-mode: "off"
  datasource:
    hikari:
      maximum-pool-size: 16
      minimum-idle: 2
      connection-timeout: 10000
      validation-timeout: 2000
      data-source-properties:
        # The server's detail may quote a row.
        logServerErrorDetail: false
        tcpKeepAlive: true
        socketFactory: io.rollcast.platform.database.DeadlineSockets
  task:
    scheduling:
      pool:
        # One slow chore must not hold up a key's revocation or an alias's move.
        size: 16
  jpa:
    open-in-view: false
    properties:
      # No entity has a constraint, and looking for them slows the start.
      jakarta.persistence.validation.mode: none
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
    json-depth: 32
    loans-per-call: 50000
    scored-months-per-call: 6000000
    horizon-months: 720
    terms: 100
    states: 30
    queued-jobs: 1000
    requests-per-minute: 600000
    wait-seconds: 3600
    memory-wait: 10s
    database-wait: 15s
  keep:
    ended-jobs: 90d
    queued-jobs: 7d
  macro:
    proxy: ""
    contact: ""
    timeout: 2m
    retry-after: 2s
    size: 64MB
    sources:
      metro-house-prices: https://www.fhfa.gov/hpi/download/quarterly_datasets/hpi_at_metro.csv
      state-house-prices: https://www.fhfa.gov/hpi/download/quarterly_datasets/hpi_at_state.csv
      national-house-prices: https://www.fhfa.gov/hpi/download/quarterly_datasets/hpi_at_us_and_census.csv
      metro-divisions: https://www2.census.gov/programs-surveys/metro-micro/geographies/reference-files/2023/delineation-files/list1_2023.xlsx
      state-unemployment: https://www.bls.gov/web/laus/ststdsadata.zip
      national-unemployment: https://www.bls.gov/web/laus/ststdsadata.zip
      mortgage-rate: https://www.freddiemac.com/pmms/docs/PMMS_history.csv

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
  endpoints:
    web:
      exposure:
        include: health, prometheus
  metrics:
    distribution:
      slo:
        http.server.requests: 1ms, 5ms, 25ms, 100ms, 500ms, 2500ms, 10s

springdoc:
  api-docs:
    enabled: true
  default-produces-media-type: application/json
  override-with-generic-response: false
  swagger-ui:
    enabled: true
    try-it-out-enabled: true
    disable-swagger-default-url: true
    show-extensions: true

logging:
  pattern:
    correlation: "%replace([%X{requestId}] ){'^\\[\\] $', ''}"
  level:
    # These three would quote a request's path or headers.
    org.apache.coyote: warn
    org.apache.tomcat.util.http: warn
    org.springframework.web: error
    com.github.kagkarlsson: warn
    # It would write a line for each odd record of a damaged workbook.
    org.apache.poi: "off"
    com.zaxxer.hikari: warn
    io.zonky: warn
    org.apache.spark: warn
    org.sparkproject: warn
    io.rollcast.modelling.cluster.spark: warn
    # It says that it has no native library, which nothing here needs.
    org.apache.hadoop: error
    # It would quote a malformed URL, with any password in it.
    org.postgresql.Driver: error
    # Where a rollback fails too, it would log the first failure with its message.
    org.springframework.transaction: "off"
    org.flywaydb: warn
    org.hibernate: warn
    # The server's message may quote a value.
    org.hibernate.orm.jdbc.error: "off"
