package io.rollcast.platform.web;

import io.rollcast.platform.StoredJson;
import io.rollcast.platform.web.problem.Problem;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.servers.Server;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.PostMapping;

/**
 * Adds to the generated contract what all routes share: problems, paging, jobs, CSV and examples.
 */
@Configuration(proxyBeanMethods = false)
class ApiDocs {
  private static final String JSON = "application/json";
  private static final String CSV = "text/csv";

  private static final List<String> SECTIONS =
      List.of(
          "Scoring",
          "Datasets",
          "Economy",
          "Models",
          "Projections",
          "Reserves",
          "Validations",
          "Jobs",
          "Access");

  static {
    SpringDocUtils.getConfig().addRequestWrapperToIgnore(Paging.class, Waiting.class);
  }

  @Bean
  OpenAPI contract() {
    return new OpenAPI()
        .servers(List.of(new Server().url("/")))
        .info(
            new Info()
                .title("Rollcast")
                .version("1")
                .description(
                    """
                    Mortgage transition models, projections, loss reserves and validation.

                    - Months are written 2017-06. A request may give a date, such as 2017-06-30.
                    - Interest rates, LTV, DTI and unemployment are in percent, such as 6.25. \
                    Probabilities, weights, loss rates and severities are fractions, such as 0.35.
                    - Dollars stands for the currency of your data. Nothing is converted.
                    - A loan's *state* is where it stands in a month, such as CURRENT, D30 (30 days \
                    past due), PREPAID or DEFAULT. A *live* state is one that a loan can still leave.
                    - A *covariate* is something known of a loan that a model reads, such as its \
                    credit score.

                    \

                    The examples' data are simulated. Those that name the demo need it: this page \
                    offers to set it up when you first run one, as POST /demo or starting with \
                    --rollcast.demo=true does. Those that name `example` read or remove what the \
                    POST and PUT examples store.\
                    """));
  }

  @Bean
  OpenApiCustomizer describedAndOrdered() {
    // Not springdoc's own sorting, which would also reorder fields and put a file picker before
    // each example.
    return api -> {
      ModelConverters.getInstance(true)
          .read(Problem.class)
          .forEach(api.getComponents()::addSchemas);
      Descriptions.load().addTo(api);
      api.getComponents().getSchemas().values().forEach(ApiDocs::orderDerivedFields);
      api.getComponents().setSchemas(new TreeMap<>(api.getComponents().getSchemas()));
      Paths sorted = new Paths();
      new TreeMap<>(api.getPaths()).forEach(sorted::addPathItem);
      api.setPaths(sorted);
      api.setTags(
          api.getTags().stream()
              .sorted(Comparator.comparingInt(tag -> SECTIONS.indexOf(tag.getName())))
              .toList());
    };
  }

  /** They come from methods, which the JVM lists in no fixed order. */
  private static void orderDerivedFields(Schema<?> schema) {
    if (schema.getProperties() != null) {
      for (var field : new TreeMap<>(schema.getProperties()).entrySet()) {
        if (Boolean.TRUE.equals(field.getValue().getReadOnly())) {
          schema.getProperties().remove(field.getKey());
          schema.addProperty(field.getKey(), field.getValue());
        }
      }
    }
  }

  @Bean
  OperationCustomizer conventions() {
    return (operation, route) -> {
      Method method = route.getMethod();
      ApiResponse ok = operation.getResponses().get("200");
      for (Class<?> type : method.getParameterTypes()) {
        QueryOptions.describe(type, route.hasMethodAnnotation(PostMapping.class))
            .forEach(operation::addParametersItem);
        if (type == Waiting.class && ok != null) {
          ok.description("The job; after waiting, it has ended");
          operation
              .getResponses()
              .addApiResponse(
                  "202",
                  new ApiResponse()
                      .description("The job has not ended; follow Location")
                      .content(ok.getContent()));
        }
      }
      TableOptions.of(method).forEach(operation::addParametersItem);
      if (ok != null && Tabular.class.isAssignableFrom(method.getReturnType())) {
        ok.getContent().addMediaType(CSV, new MediaType().schema(new StringSchema()));
      }
      operation
          .getResponses()
          .addApiResponse(
              "default",
              new ApiResponse()
                  .description("A problem")
                  .content(
                      new Content()
                          .addMediaType(
                              "application/problem+json",
                              new MediaType().schema(new Schema<>().$ref("Problem")))));
      addExamples(operation, method.getAnnotationsByType(Example.class));
      return operation;
    };
  }

  private static void addExamples(Operation operation, Example[] examples) {
    if (examples.length == 0) {
      return;
    }
    boolean files = operation.getRequestBody() == null;
    if (files) {
      operation.setRequestBody(filesBody());
    }
    for (Example example : examples) {
      Objects.requireNonNull(operation.getRequestBody().getContent().get(files ? CSV : JSON))
          .addExamples(
              example.name(),
              new io.swagger.v3.oas.models.examples.Example()
                  .value(files ? example.body() : StoredJson.read(example.body(), Map.class)));
    }
  }

  private static RequestBody filesBody() {
    Schema<?> parts =
        new ObjectSchema()
            .addProperty(
                "file",
                new ArraySchema()
                    .items(new BinarySchema())
                    .description(
                        "The files to read, each as one part. Zip and gzip archives are unpacked."))
            .addProperty(
                "mapping",
                new Schema<>()
                    .$ref("Mapping")
                    // Or Swagger UI fills it with placeholders. Even {} would replace the saved
                    // mapping.
                    .example("")
                    .description(
                        "For loan files only: what cannot be guessed about a tape, as JSON. It"
                            + " replaces the dataset's saved mapping, which is used by default."));
    return new RequestBody()
        .required(true)
        .description(
            "One file as the body, or several as multipart parts named file. The format is detected"
                + " from the content.")
        .content(
            new Content()
                .addMediaType(CSV, new MediaType().schema(new StringSchema()))
                .addMediaType("multipart/form-data", new MediaType().schema(parts))
                .addMediaType(
                    "application/octet-stream", new MediaType().schema(new BinarySchema())));
  }
}
