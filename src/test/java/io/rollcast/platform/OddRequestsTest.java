package io.rollcast.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.env.Environment;
import tools.jackson.databind.JsonNode;

class OddRequestsTest {
  private final Api api = TestService.api();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12/345",
        "a//b",
        "../../../../x",
        "a\\b",
        "50%",
        "a%2Fb",
        "a;b",
        "1.5.json",
        "a?b#c+d"
      })
  void anyLoanIdCanBeReadOnceItIsEncoded(String id) {
    String dataset = api.dataset("loan_id,month,dpd\na,2020-01,30\n" + id + ",2020-01,0\n");

    JsonNode loan =
        api.get("/datasets/" + dataset + "/loans/" + URLEncoder.encode(id, StandardCharsets.UTF_8))
            .ok();

    assertThat(loan.path("loanId").asString()).isEqualTo(id);
  }

  @Test
  void aBareSemicolonDoesNotFetchAnotherLoan() {
    assertThat(api.get("/datasets/demo/loans/SIM000000001;2").problem(400, "malformed-request"))
        .contains("semicolon");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/datasets/demo/loans/50%",
        "/datasets/demo/loans/a|b",
        "/datasets/demo/loans/%00"
      })
  void whatTomcatRefusesIsAProblemToo(String path) throws IOException {
    int port =
        TestService.bean(Environment.class).getRequiredProperty("local.server.port", Integer.class);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket
          .getOutputStream()
          .write(("GET " + path + " HTTP/1.0\r\n\r\n").getBytes(StandardCharsets.UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .startsWith("HTTP/1.1 400")
          .contains("application/problem+json", "\"code\":\"malformed-request\"");
    }
  }

  @Test
  void anOversizedHeaderAndTheErrorPathAreProblems() {
    api.get("/datasets", "X-Long", "x".repeat(17_000)).problem(400, "malformed-request");
    api.get("/error").problem(404, "not-found");
  }

  @Test
  void slipsInAMultipartBodyAreNamed() {
    String part = "--b\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\nloans.csv";

    multipart(part).problem(400, "malformed-request");
    assertThat(multipart(part + "\r\n--b--\r\n").problem(422, "empty-file"))
        .contains("put @ before");
    Api.Part[] many =
        Collections.nCopies(1001, Api.Part.file("a.csv", "a")).toArray(Api.Part[]::new);
    assertThat(api.upload("/datasets/odd/imports", many).problem(422, "limit-exceeded"))
        .contains("1,000 parts");
  }

  private Api.Reply multipart(String body) {
    return api.send(
        "POST",
        "/datasets/odd/imports",
        HttpRequest.BodyPublishers.ofString(body),
        "Content-Type",
        "multipart/form-data; boundary=b");
  }
}
