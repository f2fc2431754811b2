package io.rollcast.admin.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import com.marcnuri.helm.TemplateCommand;
import io.rollcast.Api;
import io.rollcast.modelling.cluster.SparkSettings;
import io.rollcast.platform.Instance;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.unit.DataSize;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/** Lints and renders the Helm chart, with no cluster. It is here to bind the access settings. */
class ChartTest {
  private final Helm chart = new Helm(Path.of("helm/rollcast"));

  @Test
  void theChartLints() {
    LintResult result = chart.lint().strict().call();

    assertThat(result.isFailed()).as("%s", result.getMessages()).isFalse();
  }

  @Test
  void bothDeploymentsAreLockedDownAndHoldNoSecret() {
    Map<String, JsonNode> objects = render(chart.template());

    assertThat(objects)
        .containsOnlyKeys(
            "Deployment/risk-rollcast-api",
            "Deployment/risk-rollcast-worker",
            "HorizontalPodAutoscaler/risk-rollcast-api",
            "PodDisruptionBudget/risk-rollcast-api",
            "Service/risk-rollcast");
    for (String mode : List.of("api", "worker")) {
      JsonNode deployment = objects.get("Deployment/risk-rollcast-" + mode).path("spec");
      JsonNode pod = deployment.at("/template/spec");
      JsonNode container = pod.at("/containers/0");
      assertThat(deployment.has("replicas"))
          .as("replicas, unless autoscaled")
          .isEqualTo(mode.equals("worker"));
      assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
      assertThat(container.path("securityContext").toString())
          .contains(
              "\"readOnlyRootFilesystem\":true",
              "\"allowPrivilegeEscalation\":false",
              "\"drop\":[\"ALL\"]");
      assertThat(container.at("/readinessProbe/httpGet/path").asString())
          .isEqualTo("/actuator/health/readiness");
      assertThat(container.at("/resources/limits/memory").isString()).isTrue();
      for (String secret : List.of("SPRING_DATASOURCE_PASSWORD", "ROLLCAST_ACCESS_ADMINKEY")) {
        assertThat(Api.where(container.path("env"), "name", secret).propertyNames())
            .containsExactly("name", "valueFrom");
      }
      assertThat(binder(container).bind("rollcast.instance", Instance.class).get().runsJobs())
          .isEqualTo(mode.equals("worker"));
    }
    assertThat(objects.get("Service/risk-rollcast").at("/spec/selector"))
        .isEqualTo(objects.get("Deployment/risk-rollcast-api").at("/spec/selector/matchLabels"));
  }

  @Test
  void valuesReachTheServicesSettings(@TempDir Path directory) throws IOException {
    Path values =
        Files.writeString(
            directory.resolve("values.yaml"),
            """
            access:
              corsOrigins: [https://a.example.com, https://b.example.com]
              oidc: {issuer: https://id.example.com, audience: rollcast, rolesClaim: groups}
            metrics: {public: true}
            settings: {rollcast.limits.requests-per-minute: 6000000}
            worker: {autoscaling: {enabled: true}, nodeSelector: {pool: large}}
            image: {pullSecrets: [pull]}
            ingress: {enabled: true, host: rollcast.example.com, tlsSecret: tls}
            """);

    Map<String, JsonNode> objects = render(chart.template().withValuesFile(values));

    assertThat(objects)
        .containsKeys("Ingress/risk-rollcast", "HorizontalPodAutoscaler/risk-rollcast-worker");
    JsonNode pod = objects.get("Deployment/risk-rollcast-worker").at("/spec/template");
    assertThat(pod.at("/metadata/annotations").has("prometheus.io/scrape")).isTrue();
    assertThat(pod.at("/spec/nodeSelector/pool").asString()).isEqualTo("large");
    JsonNode container = pod.at("/spec/containers/0");
    AccessSettings settings = binder(container).bind("rollcast.access", AccessSettings.class).get();
    assertThat(settings)
        .isEqualTo(
            new AccessSettings(
                "admin-key",
                List.of("https://a.example.com", "https://b.example.com"),
                true,
                new AccessSettings.Oidc(
                    "https://id.example.com",
                    "rollcast",
                    "preferred_username",
                    "groups",
                    Map.of())));
    assertThat(
            Api.where(container.path("env"), "name", "SPRING_APPLICATION_JSON")
                .path("value")
                .asString())
        .isEqualTo("{\"rollcast.limits.requests-per-minute\":6000000}");
  }

  @ParameterizedTest
  @CsvSource({
    "20Gi, 18432, 18432, 21504Mi",
    "500M, 428, 428, 1500Mi",
    "1Ti, 943718, 102400, 1049600Mi"
  })
  void aPodRefusesWhatWouldGetItEvicted(String disk, long scratch, long upload, String requested) {
    JsonNode container = container(render(chart.template().set("api.scratchSize", disk)), "api");
    Binder settings = binder(container);

    assertThat(settings.bind("rollcast.limits.scratch-size", DataSize.class).get().toMegabytes())
        .isEqualTo(scratch);
    assertThat(settings.bind("rollcast.limits.upload-size", DataSize.class).get().toMegabytes())
        .isEqualTo(upload);
    assertThat(container.at("/resources/requests/ephemeral-storage").asString())
        .isEqualTo(requested);
  }

  @Test
  void retrainingIsACronJobThatCallsTheServiceAndHoldsNoSecret() {
    Map<String, JsonNode> objects =
        render(
            chart
                .template()
                .set("retraining.enabled", true)
                .set("retraining.model", "own")
                .set("retraining.dataset", "book"));

    JsonNode pod =
        objects.get("CronJob/risk-rollcast-retraining").at("/spec/jobTemplate/spec/template");
    JsonNode container = pod.at("/spec/containers/0");
    assertThat(Api.texts(container.path("args")))
        .startsWith("train", "--url=http://risk-rollcast:80", "--model=own", "--dataset=book")
        .contains("--promote=if-better");
    assertThat(container.at("/env/0").propertyNames()).containsExactly("name", "valueFrom");
    assertThat(pod.at("/metadata/labels").toString()).doesNotContain("\"api\"");
    assertThat(
            objects
                .get("ConfigMap/risk-rollcast-retraining")
                .at("/data/specification.yaml")
                .asString())
        .isEqualTo("{\"lastMonths\":24}");
  }

  @Test
  void theMostPodsDuringAnUpgradeFitPostgresqlsUsualConnections() {
    Map<String, JsonNode> objects = render(chart.template());
    int connections = 0;
    for (String mode : List.of("api", "worker")) {
      JsonNode deployment = objects.get("Deployment/risk-rollcast-" + mode).path("spec");
      int pods =
          (mode.equals("api")
                      ? objects
                          .get("HorizontalPodAutoscaler/risk-rollcast-api")
                          .at("/spec/maxReplicas")
                      : deployment.path("replicas"))
                  .asInt()
              + deployment.at("/strategy/rollingUpdate/maxSurge").asInt();
      connections +=
          pods
              * (1
                  + binder(container(objects, mode))
                      .bind("spring.datasource.hikari.maximum-pool-size", Integer.class)
                      .get());
    }

    assertThat(connections).as("of 100, with 3 kept for superusers").isBetween(1, 97);
  }

  @ParameterizedTest
  @CsvSource({
    "ingress.enabled, true, management, HTTP",
    "service.type, LoadBalancer, management, HTTP",
    "service.type, ClusterIP, http, HTTP",
    "tls.existingSecret, own, http, HTTPS",
    "settings.server\\.ssl\\.bundle, own, http, HTTPS",
    "settings.server\\.ssl\\.enabled, false, http, HTTP"
  })
  void probesFollowTlsAndPublicMetricsStayInsideTheCluster(
      String key, String value, String port, String scheme) {
    JsonNode container =
        container(
            render(
                chart
                    .template()
                    .set("metrics.public", true)
                    .set("ingress.host", "rollcast.example.com")
                    .set("ingress.tlsSecret", "tls")
                    .set(key, value)),
            "api");

    for (String probe : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
      assertThat(container.path(probe).at("/httpGet/port").asString()).isEqualTo(port);
      assertThat(container.path(probe).at("/httpGet/scheme").asString()).isEqualTo(scheme);
    }
    assertThat(binder(container).bind("management.server.port", Integer.class).isBound())
        .isEqualTo(port.equals("management"));
  }

  @Test
  void aFirmsAuthorityAndItsOwnAdditionsReachThePods() {
    Map<String, JsonNode> objects =
        render(
            chart
                .template()
                .set("caCertificates.configMap", "authority")
                .set("extraEnv[0].name", "TZ")
                .set("extraEnv[0].value", "UTC")
                .set("extraVolumes[0].name", "own")
                .set("extraVolumeMounts[0].name", "own"));
    JsonNode container = container(objects, "worker");
    JsonNode volumes =
        objects.get("Deployment/risk-rollcast-worker").at("/spec/template/spec/volumes");

    assertThat(binder(container).bind("rollcast.ca-certificates", String.class).get())
        .isEqualTo(
            Api.where(container.path("volumeMounts"), "name", "certificates")
                    .path("mountPath")
                    .asString()
                + "/ca.crt");
    assertThat(Api.where(volumes, "name", "certificates").at("/configMap/name").asString())
        .isEqualTo("authority");
    assertThat(volumes.findValues("name"))
        .containsAll(container.path("volumeMounts").findValues("name"));
    assertThat(Api.where(container.path("env"), "name", "TZ").path("value").asString())
        .isEqualTo("UTC");
  }

  private static JsonNode container(Map<String, JsonNode> objects, String mode) {
    return objects.get("Deployment/risk-rollcast-" + mode).at("/spec/template/spec/containers/0");
  }

  @Test
  void onlyWorkersBecomeSparkDrivers() {
    Map<String, JsonNode> objects =
        render(
            chart
                .template()
                .set("spark.master", "k8s://https://kubernetes.default.svc")
                .set("spark.serviceAccount", "driver"));

    for (String mode : List.of("api", "worker")) {
      JsonNode pod = objects.get("Deployment/risk-rollcast-" + mode).at("/spec/template/spec");
      JsonNode container = pod.at("/containers/0");
      boolean drives = mode.equals("worker");
      assertThat(binder(container).bind("rollcast.spark", SparkSettings.class).get().master())
          .isEqualTo("k8s://https://kubernetes.default.svc");
      assertThat(pod.path("automountServiceAccountToken").asBoolean()).isEqualTo(drives);
      assertThat(pod.path("serviceAccountName").asString("")).isEqualTo(drives ? "driver" : "");
      assertThat(container.path("env").toString().contains("status.podIP")).isEqualTo(drives);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "database.password, guess, password",
    "settings.spring\\.datasource\\.password, guess, password",
    "api.replicas, many, replicas",
    "access.existingSecret, '', without credentials",
    "access.oidc.issuer, https://id.example.com, audience",
    "ingress.enabled, true, ingress.host",
    "spark.master, k8s://https://kubernetes.default.svc, spark.serviceAccount"
  })
  void badValuesAreRefused(String key, String value, String cause) {
    assertThatThrownBy(() -> chart.template().set(key, value).call()).hasMessageContaining(cause);
  }

  private static Map<String, JsonNode> render(TemplateCommand command) {
    Map<String, JsonNode> objects = new TreeMap<>();
    for (Object document : new Yaml().loadAll(command.withName("risk").call())) {
      JsonNode object = StoredJson.JSON.valueToTree(document);
      objects.put(
          object.path("kind").asString() + "/" + object.at("/metadata/name").asString(), object);
    }
    return objects;
  }

  /** A container's environment, in which a secret's key stands for its value. */
  private static Binder binder(JsonNode container) {
    Map<String, Object> variables = new HashMap<>();
    for (JsonNode variable : container.path("env")) {
      variables.put(
          variable.path("name").asString(),
          (variable.has("value")
                  ? variable.path("value")
                  : variable.at("/valueFrom/secretKeyRef/key"))
              .asString(""));
    }
    return new Binder(
        ConfigurationPropertySources.from(
            new SystemEnvironmentPropertySource("systemEnvironment", variables)));
  }
}
