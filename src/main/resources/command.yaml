# What a command's own service adds to application.yaml. The distribution works its beans out
# beforehand from these two files, so every setting that decides whether a bean exists belongs here.
spring:
  data:
    jpa:
      repositories:
        bootstrap-mode: deferred # Hibernate starts on another thread
  aot:
    repositories:
      enabled: false # so that a command's queries are the service's

springdoc:
  api-docs:
    enabled: false
