package io.rollcast.platform.web;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.rollcast.platform.Limits;
import io.rollcast.platform.warnings.WarningJson;
import io.rollcast.platform.web.problem.ProblemValve;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.boot.jackson.autoconfigure.JsonFactoryBuilderCustomizer;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.accept.HeaderContentNegotiationStrategy;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;

/** Strict JSON in, and JSON or CSV out. */
@Configuration(proxyBeanMethods = false)
class WebConventions implements WebMvcConfigurer {
  private final Limits limits;

  WebConventions(Limits limits) {
    this.limits = limits;
  }

  @Override
  public void addArgumentResolvers(
      List<org.springframework.web.method.support.HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(new QueryOptions(limits));
  }

  @Bean
  static JsonMapperBuilderCustomizer strictJson() {
    return builder ->
        builder
            .enable(
                DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .addModule(WholeNumbers.module())
            .addModule(WarningJson.module())
            .changeDefaultNullHandling(nulls -> JsonSetter.Value.forContentNulls(Nulls.FAIL));
  }

  @Bean
  static JsonFactoryBuilderCustomizer shallowJson(Limits limits) {
    return factory ->
        factory.streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(limits.jsonDepth())
                .maxStringLength(100_000)
                .maxNameLength(1000)
                .build());
  }

  /** curl labels a file sent as the body a form, and Tomcat would then consume it as parameters. */
  @Bean
  static TomcatConnectorCustomizer neverParseForms() {
    return connector -> connector.setParseBodyMethods("");
  }

  /** A loan id may hold a slash or a backslash. Spring decodes each segment of a path by itself. */
  @Bean
  static TomcatConnectorCustomizer passEncodedSlashes() {
    return connector -> {
      connector.setEncodedSolidusHandling("passthrough");
      connector.setEncodedReverseSolidusHandling("passthrough");
    };
  }

  /** Unordered, so it runs after Spring Boot has added its own valve. */
  @Bean
  static WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> problemsFromTomcat() {
    return factory -> factory.addContextCustomizers(ProblemValve::install);
  }

  @Bean
  static WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> watchForHangUps() {
    return factory -> factory.addEngineValves(new HangUps());
  }

  @Override
  public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
    // After JSON, so that JSON answers a caller who accepts anything.
    converters.configureMessageConvertersList(list -> list.add(new CsvConverter()));
  }

  @Override
  public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
    negotiation.strategies(
        List.of(
            request ->
                List.of(TableOptions.asked(request.getNativeRequest(HttpServletRequest.class))),
            new HeaderContentNegotiationStrategy()));
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(new KnownParameters());
  }
}
