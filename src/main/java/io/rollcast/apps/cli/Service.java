package io.rollcast.apps.cli;

import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.JobStatus;
import io.rollcast.platform.jobs.LeftJobs;
import io.rollcast.platform.web.RequestLog;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManager;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** Rollcast's HTTP API. A refusal, or a job that does not succeed, is a {@link Failure}. */
final class Service implements Closeable {
  /** Numbers keep every digit that was sent. */
  static final JsonMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).build();

  private static final Duration BRIEF = Duration.ofSeconds(30);
  private static final Duration LONG = Duration.ofMinutes(30);

  /** A restart or a busy spell should not fail a command whose job is still running. */
  private static final int READ_TRIES = 12;

  private static final Duration BETWEEN_TRIES = Duration.ofSeconds(5);

  /** A job that has succeeded. */
  record Done(ObjectNode result, ObjectNode job) {}

  private final HttpClient http;
  private final URI address;
  private final String key;
  private final boolean own;
  private final Terminal terminal;
  private volatile @Nullable String awaited;
  private volatile boolean closed;

  /**
   * An empty key is not sent. No redirect is followed, so a key goes nowhere else.
   *
   * @param own whether the command started the service itself
   */
  Service(URI address, String key, boolean own, Terminal terminal) {
    this.own = own;
    HttpClient.Builder builder =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(BRIEF);
    if (own) {
      builder.sslContext(trustingNobody());
    }
    http = (isLoopback(address) ? builder.proxy(HttpClient.Builder.NO_PROXY) : builder).build();
    this.address = address;
    this.key = key;
    this.terminal = terminal;
  }

  /** For plain HTTP, where reading the system's certificates would only delay the command. */
  private static SSLContext trustingNobody() {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(new KeyManager[0], new TrustManager[0], null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  static boolean isLoopback(URI address) {
    return address.getHost().matches("localhost|127(\\.[0-9]+){3}|\\[::1]");
  }

  /** Finds a wrong address or key before any loan is sent. */
  void greet() {
    if (!json(send(request("/me").timeout(BRIEF))).has("role")) {
      throw unexpected(200);
    }
  }

  /** Says what became of a job that was open at the start, once it has ended. */
  void account(Job left) {
    String job =
        "The "
            + left.kind()
            + " job "
            + left.id()
            + (left.datasets().isEmpty() ? "" : " on " + String.join(", ", left.datasets()));
    if (left.status().hasEnded()) {
      terminal.aside(
          "rollcast: "
              + job
              + " was left by a command that was killed. It is cancelled, and stored nothing.");
      return;
    }
    String status;
    do {
      terminal.progress("Finishing an earlier " + left.kind() + " job");
      status = get("/jobs/" + left.id() + "?wait=1").path("status").asString();
    } while (!JobStatus.valueOf(status).hasEnded());
    terminal.aside(
        "rollcast: " + job + " was left by the service, and has now been run: " + status + ".");
  }

  ObjectNode get(String path) {
    return json(read(path));
  }

  /** Null where there is no such thing. */
  @Nullable ObjectNode find(String path) {
    try {
      return get(path);
    } catch (Failure failure) {
      if (failure.httpStatus() == 404) {
        return null;
      }
      throw failure;
    }
  }

  ObjectNode send(String method, String path, JsonNode body) {
    return json(
        send(
            request(path)
                .timeout(LONG)
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)))));
  }

  /** Starts a job, and waits for its result. */
  ObjectNode run(String doing, String path, JsonNode body) {
    terminal.progress(doing, 0);
    return await(doing, send("POST", path, body)).result();
  }

  /** The same for a withdrawal. */
  ObjectNode delete(String doing, String path) {
    terminal.progress(doing, 0);
    return await(doing, json(send(request(path).timeout(LONG).DELETE()))).result();
  }

  Done upload(String doing, String path, List<Path> files, @Nullable JsonNode mapping)
      throws IOException {
    Multipart body = new Multipart(files, mapping, sent -> terminal.progress("Sending", sent));
    return await(
        doing,
        json(send(request(path).header("Content-Type", body.type()).POST(body.publisher()))));
  }

  /** The file must be new. */
  void download(String path, Path file) throws IOException {
    try (InputStream body = read(path).body()) {
      Files.copy(body, file);
    }
  }

  private Done await(String doing, ObjectNode accepted) {
    ObjectNode job = accepted;
    String path = "/jobs/" + job.path("id").asString("");
    awaited = path;
    while (List.of("QUEUED", "RUNNING").contains(job.path("status").asString(""))) {
      String step = job.path("step").asString("");
      terminal.progress(doing + ": " + step, job.path("progress").asDouble(0));
      job = get(path + "?wait=1");
    }
    awaited = null;
    if (job.path("status").asString("").equals("SUCCEEDED")) {
      return new Done(get(job.path("resultUrl").asString()), job);
    }
    throw job.path("error").has("detail")
        ? new Failure(job.path("error"))
        : new Failure("cancelled", "The job " + path + " was cancelled, and stored nothing.");
  }

  private HttpRequest.Builder request(String path) {
    if (!path.startsWith("/")) {
      throw unexpected(200);
    }
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path));
    if (own) {
      request.header(RequestLog.HEADER, LeftJobs.COMMAND + UUID.randomUUID());
    }
    return key.isEmpty() ? request : request.header("Authorization", "Bearer " + key);
  }

  private HttpResponse<InputStream> read(String path) {
    for (int tries = 1; ; tries++) {
      try {
        return send(request(path).timeout(LONG));
      } catch (Failure failure) {
        boolean passing =
            failure.code().equals("unreachable")
                || List.of(429, 502, 503, 504).contains(failure.httpStatus());
        if (!passing || closed || tries == READ_TRIES) {
          throw failure;
        }
        terminal.progress("Waiting for the service");
        pause();
      }
    }
  }

  private static void pause() {
    try {
      Thread.sleep(BETWEEN_TRIES.toMillis());
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private HttpResponse<InputStream> send(HttpRequest.Builder request) {
    HttpResponse<InputStream> answer;
    try {
      answer = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    } catch (IOException e) {
      throw unreachable(e);
    } catch (InterruptedException e) {
      throw interrupted();
    }
    if (answer.statusCode() / 100 == 2) {
      return answer;
    }
    JsonNode problem = body(answer);
    throw problem.has("code") && problem.has("detail")
        ? new Failure(problem)
        : unexpected(answer.statusCode());
  }

  private ObjectNode json(HttpResponse<InputStream> answer) {
    return body(answer).asObjectOpt().orElseThrow(() -> unexpected(answer.statusCode()));
  }

  private JsonNode body(HttpResponse<InputStream> answer) {
    try (InputStream body = answer.body()) {
      return JSON.readTree(body.readAllBytes());
    } catch (JacksonException notJson) {
      return MissingNode.getInstance();
    } catch (IOException e) {
      throw unreachable(e);
    }
  }

  private Failure unexpected(int status) {
    return new Failure(
        JSON.createObjectNode()
            .put("status", status)
            .put("code", "unexpected-answer")
            .put(
                "detail",
                address
                    + " answered with HTTP "
                    + status
                    + ", and not as Rollcast does. Check --url, and any proxy in between."));
  }

  private Failure unreachable(IOException e) {
    String cause =
        e instanceof ConnectException
            ? "no such host, or nothing listens there"
            : Objects.toString(e.getMessage(), e.getClass().getSimpleName());
    return new Failure(
        "unreachable",
        "The service at "
            + address
            + " cannot be reached: "
            + cause
            + (e instanceof SSLException
                ? ". For your own certificate authority, name its PEM file in "
                    + ServiceOptions.AUTHORITIES_VARIABLE
                    + "."
                : "."));
  }

  private static Failure interrupted() {
    Thread.currentThread().interrupt();
    return new Failure("stopped", "The command was stopped.");
  }

  /** Cancels the job that is being waited for, which would otherwise go on to store its result. */
  @Override
  public void close() throws IOException {
    closed = true;
    String job = awaited;
    if (job != null) {
      try {
        json(send(request(job + "/cancel").timeout(BRIEF).POST(BodyPublishers.noBody())));
      } catch (Failure failure) {
        throw new IOException("The job " + job + " may still run. " + failure.detail(), failure);
      }
    }
  }
}
