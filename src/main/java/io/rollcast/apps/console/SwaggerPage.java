package io.rollcast.apps.console;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.webmvc.ui.SwaggerIndexPageTransformer;
import org.springdoc.webmvc.ui.SwaggerWelcomeCommon;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.resource.ResourceTransformerChain;
import org.springframework.web.servlet.resource.TransformedResource;

/** Fits Swagger UI to a phone, and has it offer the demo to an example that needs it. */
@Component
@ConditionalOnBooleanProperty({"springdoc.api-docs.enabled", "springdoc.swagger-ui.enabled"})
class SwaggerPage extends SwaggerIndexPageTransformer {
  private static final String HEAD =
      """
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="stylesheet" href="/console/swagger/page.css">
      <script src="/console/swagger/demo.js"></script>
      </head>\
      """;
  private static final String OPTIONS = "SwaggerUIBundle({";

  SwaggerPage(
      SwaggerUiConfigProperties settings,
      SwaggerUiOAuthProperties oauth,
      SwaggerWelcomeCommon welcome,
      ObjectMapperProvider json) {
    super(settings, oauth, welcome, json);
  }

  @Override
  public Resource transform(
      HttpServletRequest request, Resource resource, ResourceTransformerChain chain)
      throws IOException {
    Resource usual = super.transform(request, resource, chain);
    if ("index.html".equals(resource.getFilename())) {
      return replaced(usual, "</head>", HEAD);
    }
    return "swagger-initializer.js".equals(resource.getFilename())
        ? replaced(usual, OPTIONS, OPTIONS + " requestInterceptor: window.offerDemo,")
        : usual;
  }

  private static Resource replaced(Resource file, String old, String text) throws IOException {
    return new TransformedResource(
        file,
        file.getContentAsString(StandardCharsets.UTF_8)
            .replace(old, text)
            .getBytes(StandardCharsets.UTF_8));
  }
}
