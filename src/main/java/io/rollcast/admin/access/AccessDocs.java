package io.rollcast.admin.access;

import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.server.PathContainer;

/** Gives Swagger UI its Authorize button, and each route in the contract its least role. */
@Configuration(proxyBeanMethods = false)
class AccessDocs {
  @Bean
  OpenApiCustomizer credentials() {
    return api -> {
      api.getComponents()
          .addSecuritySchemes(
              "bearer",
              new SecurityScheme()
                  .type(SecurityScheme.Type.HTTP)
                  .scheme("bearer")
                  .description(
                      "An API key or an OIDC token. None is needed while access control is off."))
          .addSecuritySchemes(
              "apiKey",
              new SecurityScheme()
                  .type(SecurityScheme.Type.APIKEY)
                  .in(SecurityScheme.In.HEADER)
                  .name(AccessControl.KEY_HEADER));
      api.setSecurity(
          List.of(
              new SecurityRequirement().addList("bearer"),
              new SecurityRequirement().addList("apiKey")));
      api.getPaths()
          .forEach(
              (path, item) ->
                  item.readOperationsMap()
                      .forEach(
                          (method, operation) -> {
                            Role role =
                                Rule.of(method.name(), PathContainer.parsePath(path)).role();
                            operation.addExtension("x-role", role == null ? "none" : role.key());
                          }));
    };
  }
}
