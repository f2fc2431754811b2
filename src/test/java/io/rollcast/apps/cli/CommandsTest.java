package io.rollcast.apps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.rollcast.Api;
import io.rollcast.MockPublishers;
import io.rollcast.TestService;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CommandsTest {
  private static final String TAPE =
      """
      Loan Number,As Of Date,Status,Balance,Rate,Maturity Date
      007,2024-12-31,Current,100000,6,2044-12-01
      008,2024-12-31,Current,50000,5,2039-12-01
      """;

  private final String dataset = Api.fresh("command");
  @TempDir Path directory;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private Ran reserve(Object... arguments) {
    return Ran.remote(
        Stream.concat(Stream.of("reserve", "--dataset", dataset), Stream.of(arguments)).toArray());
  }

  private static List<String> names(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void theSeriesAreDownloadedWhenAskedFor() throws IOException {
    try (MockPublishers publishers = MockPublishers.open()) {
      Path assumptions = file("assumptions.yaml", "economy: " + Api.fresh("economy"));

      assertThat(
              Ran.remote(
                      "import",
                      "--dataset",
                      dataset,
                      "--assumptions",
                      assumptions,
                      "--download-macro")
                  .ok())
          .contains("Read 7 macro files", "mortgageRate");
      assertThat(publishers.calls()).hasSize(7);
    }
  }

  @Test
  void aFailedControlStopsAStrictCommandUntilItIsWaived() throws IOException {
    Path tape = file("tape.csv", TAPE);
    Path pack = directory.resolve("pack");
    assertThat(
            Ran.remote(
                    "import", "--dataset", dataset, tape, "--ledger-balance", "140000", "--strict")
                .status())
        .isEqualTo(3);
    assertThat(Ran.remote("import", "--dataset", dataset, tape, "--ledger-balance", "150000").ok())
        .contains("imported before", "Controls:")
        .doesNotContain("ledger-difference");
    Ran measured =
        reserve("--ledger-balance", "140000", "--write-offs", "1200", "--strict", "--out", pack);
    assertThat(measured.status()).isEqualTo(3);
    assertThat(measured.out())
        .containsSubsequence("Controls:", "ledger-difference", "Allowance for credit losses");
    assertThat(pack.resolve("controls.csv")).exists();
    assertThat(pack.resolve("disclosures/roll-forward.csv")).content().contains("1200.00");

    Ran stopped = Ran.remote("approve", pack, "--strict");
    assertThat(stopped.status()).isEqualTo(3);
    assertThat(stopped.err()).contains("ledger-difference", "not booked");
    TestService.api().put("/datasets/" + dataset + "/policy", "{'requireWaivers': true}").ok();
    assertThat(Ran.remote("approve", pack).failed(1)).contains("--waive");
    Stream<String> waivers =
        Service.JSON
            .readTree(pack.resolve("reserve.json"))
            .path("controls")
            .valueStream()
            .filter(control -> control.path("status").asString().equals("fail"))
            .map(
                control ->
                    "--waive=" + control.path("code").asString() + "=Known, and = explained");
    assertThat(
            Ran.remote(Stream.concat(Stream.of("approve", pack, "--strict"), waivers).toArray())
                .ok())
        .contains("Waived: ledger-difference", "is booked");
  }

  @Test
  void aTapeThatIsCutShortIsToBeExportedAgain() throws IOException {
    Path tape = file("tape.csv", TAPE + "009,2024-12-31,Current,5");

    assertThat(Ran.remote("import", "--dataset", dataset, tape).failed(1))
        .contains("line 4", "Export the file again.")
        .doesNotContain("--skip-bad-rows");
  }

  @Test
  void settingsAloneStartTheServiceAndAnythingUnknownIsRefused() {
    assertThat(Commands.startService()).isTrue();
    assertThat(Commands.startService("--server.port=0", "--rollcast.demo", "--debug")).isTrue();
    for (String line :
        List.of("reserv", "tape.csv", "--server.port=0 reserve", "--data-dir=./x", "-x")) {
      String[] arguments = line.split(" ", -1);
      assertThat(Commands.startService(arguments)).as(line).isFalse();
      Ran.command((Object[]) arguments).failed(2);
    }
    assertThat(Ran.command("reserv").err()).contains("'reserv' is not a command. Is it reserve?");
    assertThat(Ran.command("--help").ok()).contains("reserve", "validate", "simulate", "restore");
    assertThat(Ran.command("--version").ok()).matches("Rollcast [0-9].*\\R");
    assertThat(Ran.command("backup", "--help").ok()).contains("--rollcast.data-dir");
    assertThat(Ran.command("completion").ok()).contains("--assumptions", "complete -F");
    Ran.command("simulate", directory, "--loan-months=50", "--seed=2").ok();
    assertThat(directory).isNotEmptyDirectory();
  }

  @Test
  void whatCanBeRefusedIsRefusedBeforeAServiceStarts() throws IOException {
    Path tape = file("tape.csv", TAPE);
    assertThat(Ran.command("reserve").failed(2)).contains("Name a tape");
    assertThat(Ran.command("reserve", "--macro", tape, tape).failed(2)).contains("before --macro");
    assertThat(Ran.command("import", tape).failed(2)).contains("--data-dir");
    assertThat(Ran.command("train", tape, "--model", "m").failed(2)).contains("--data-dir");
    assertThat(Ran.command("reserve", "none.csv").failed(1)).contains("none.csv does not exist");
    assertThat(Ran.command("reserve", directory).failed(1)).contains("is a directory");
    assertThat(Ran.command("reserve", file("empty.csv", "")).failed(1)).contains("is empty");
    assertThat(Ran.command("reserve", "--data-dir", directory).failed(1)).contains("no database");
    assertThat(Ran.command("reserve", tape, "--as-of", "12/24").failed(1)).contains("12/24");
    assertThat(Ran.command("reserve", tape, "--ledger-balance", "1,250").failed(2))
        .contains("plain number");
    assertThat(Ran.command("reserve", tape, "--out", tape.resolve("q4")).failed(1))
        .contains("is not a directory");
    assertThat(Ran.command("score", tape, "--out", tape, "--replace").failed(1))
        .contains("is also an input");
    Path named = file("loans.csv", TAPE);
    assertThat(Ran.command("reserve", named, "--out", directory, "--replace").failed(1))
        .contains("loans.csv is in the way");
  }

  @Test
  void thePackIsWholeAndOnlyAnUneditedPackIsReplaced() throws Exception {
    Path tape = file("tape.csv", TAPE);
    JsonNode run =
        reserve(tape, "--out", directory, "--json", "--ledger-balance=150,100.50").json();
    JsonNode served = TestService.api().get("/reserves/" + run.path("id").asString()).ok();
    assertThat(run.path("allowance").asDouble())
        .isPositive()
        .isEqualTo(served.path("allowance").asDouble());
    assertThat(run.at("/reconciliation/difference").asDouble()).isEqualTo(-100.5);
    assertThat(run.at("/import/rows/loaded").asInt()).isEqualTo(2);
    assertThat(JsonMapper.shared().readTree(directory.resolve("reserve.json")).path("id"))
        .isEqualTo(served.path("id"));

    assertThat(reserve("--out", directory).failed(1)).contains("--replace");
    Path fixed = file("fixed.yaml", "model: demo\nseverity: {fixed: 0.5}");
    reserve("--out", directory, "--replace", "--assumptions", fixed).ok();
    assertThat(names(directory))
        .contains("tape.csv", "memo.html", "model-card-demo-1.html")
        .noneMatch(name -> name.matches("\\..*|imports.json|.*reference.*"));
    assertThat(tape).hasContent(TAPE);
    List<String> sums = Files.readAllLines(directory.resolve("SHA256SUMS"));
    assertThat(sums).anyMatch(line -> line.endsWith("  reserve.json"));
    for (String line : sums) {
      byte[] bytes = Files.readAllBytes(directory.resolve(line.substring(66)));
      assertThat(line).startsWith(HexFormat.of().formatHex(StoredJson.sha256().digest(bytes)));
    }

    Path edited = file("workbook.xlsx", "my notes");
    assertThat(reserve("--out", directory, "--replace").failed(1)).contains("was changed");
    assertThat(edited).hasContent("my notes");
  }

  @Test
  void theReferencePagesAssumptionsAreTaken() throws IOException {
    String page = Files.readString(Path.of("docs/command-line.md"));
    String yaml = page.split("```yaml\n", -1)[1].split("```", -1)[0];
    assertThat(reserve(file("tape.csv", TAPE), "--assumptions", file("a.yaml", yaml)).ok())
        .containsPattern("Allowance of Collateral-dependent +0.00")
        .containsPattern("Tape less ledger +-48,061,904.17")
        .contains("do not tie to the general ledger");
  }

  @Test
  void aFailedJobFailsTheCommandAndWritesNothing() throws IOException {
    Path broken = file("tape.csv", TAPE + "009,2024-12-31,Current,\u001b[2Jlots,5,2039-12-01\n");
    Ran ran = reserve(broken, "--out", directory.resolve("a/q4"), "--json");
    assertThat(ran.failed(1)).contains("tape.csv", "line 4", "lots").doesNotContain("\u001b");
    assertThat(JsonMapper.shared().readTree(ran.out()).path("code").asString())
        .isEqualTo("bad-row");
    assertThat(names(directory)).containsExactly("tape.csv");
    assertThat(reserve(broken, "--skip-bad-rows").ok()).contains("left out 1 bad row");
  }

  @Test
  void aTapesQuestionsComeAsLinesToFillIn() throws IOException {
    Path tape =
        file(
            "tape.csv",
            """
            Ref#,As Of Date,Status,Balance,Rate,Maturity Date
            007,2024-12-31,Current,100000,6,2044-12-01
            008,2024-12-31,Watch: B,50000,5,2039-12-01
            """);
    String asked = reserve(tape).failed(1);
    String yaml = asked.substring(asked.indexOf("\nmapping:"));
    assertThat(reserve(tape, "--assumptions", file("a.yaml", yaml)).failed(1))
        .contains("has no value");
    Path answers =
        file("a.yaml", yaml.replace("loanId: ", "loanId: \"Ref#\"").replace("B\": ", "B\": D60"));
    assertThat(reserve(tape, "--assumptions", answers, "--json").json().path("loans").asInt())
        .isEqualTo(2);
    assertThat(TestService.api().get("/datasets/" + dataset + "/loans/008").text()).contains("D60");
  }

  @Test
  void aTapeThatWasOverwrittenIsRestated() throws IOException {
    Path right = file("right.csv", TAPE);
    Ran.remote("import", right, "--dataset", dataset).ok();
    Ran.remote(
            "import",
            file("wrong.csv", TAPE + "9" + TAPE.lines().toList().get(1) + "\n"),
            "--dataset",
            dataset)
        .ok();

    assertThat(Ran.remote("import", right, "--dataset", dataset).ok()).contains("--restate");
    assertThat(reserve(right, "--json").json().path("loans").asInt()).isEqualTo(3);
    assertThat(reserve(right, "--restate", "--json").json().path("loans").asInt()).isEqualTo(2);
  }

  @Test
  void aTapeIsMeasuredAtItsOwnMonthThoughTheDatasetHasALaterOne() throws IOException {
    Path december = file("december.csv", TAPE);
    Path november = file("november.csv", TAPE.replace("2024-12-31", "2024-11-30"));
    Ran.remote("import", december, "--dataset", dataset).ok();
    assertThat(Ran.remote("import", december, "--dataset", dataset, "--ledger-balance=149999").ok())
        .contains("imported before")
        .containsPattern("Tape less ledger +1.00");
    assertThat(reserve(november, "--json").json().path("asOf").asString()).isEqualTo("2024-11");
    assertThat(reserve(december, "--json").json().path("asOf").asString()).isEqualTo("2024-12");
    assertThat(reserve(november, "--json").json().path("asOf").asString()).isEqualTo("2024-11");
  }

  @Test
  void simulatedLoansAreKeptApartFromRealOnes() throws IOException {
    Path tape = file("tape.csv", TAPE);
    Api api = TestService.api();
    assertThat(reserve(tape, "--simulated", "--json").json().path("simulated").asBoolean())
        .isTrue();
    assertThat(reserve(tape).failed(1)).contains("holds simulated loans");
    String real = api.dataset(TAPE);
    api.upload("/datasets/" + real + "/imports?simulated=true", TAPE)
        .problem(409, "simulated-dataset");
    api.upload(
            "/datasets/" + Api.fresh("s") + "/imports?simulated=true&economy=default&wait=60", TAPE)
        .failure("simulated-dataset");
    assertThat(api.run("/reserves", "{'dataset': '" + real + "'}").path("simulated").asBoolean())
        .isFalse();
  }

  @Test
  void aModelIsTrainedScoredAndValidated() throws IOException {
    String model = Api.fresh("command");
    Path training = file("t.yaml", "family: empirical\nsample: 0.2");
    assertThat(
            Ran.remote("train", "--dataset=demo", "--model", model, "--assumptions", training).ok())
        .contains("Trained " + model + "/1", "simulated");

    Path scores = directory.resolve("new/scores.csv");
    Ran scored =
        Ran.in(
            Map.of(),
            true,
            "score",
            file("tape.csv", TAPE),
            "--dataset",
            dataset,
            "--model",
            model,
            "--horizon=12",
            "--out",
            scores,
            "--url",
            Ran.url());
    assertThat(scored.status()).as(scored.err()).isZero();
    assertThat(scored.err()).contains("\r[########################] 100% Sending").endsWith("\r");
    assertThat(Files.readAllLines(scores)).hasSize(3).anyMatch(row -> row.startsWith("007,"));

    // One matrix for every loan cannot follow the demo's bust.
    Path report = directory.resolve("report.html");
    Path window = file("v.yaml", "from: 2009-01\nto: 2009-12");
    Ran failed =
        Ran.remote(
            "validate",
            "--dataset=demo",
            "--model",
            model,
            "--out",
            report,
            "--assumptions",
            window);
    assertThat(failed.failed(3)).contains("failed its validation");
    assertThat(failed.out())
        .as("a model that ignores stress")
        .containsPattern("\n  stress +not.enough.data");
    assertThat(report).content(StandardCharsets.UTF_8).contains(model);
  }

  @Test
  void theKeyComesFromTheEnvironmentAndIsNeverPrinted() throws IOException {
    List<String> sent = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        call -> {
          sent.add(call.getRequestURI() + " " + call.getRequestHeaders().getFirst("Authorization"));
          call.getResponseHeaders().add("Location", "/elsewhere");
          call.sendResponseHeaders(302, -1);
          call.close();
        });
    server.start();
    String host = "127.0.0.1:" + server.getAddress().getPort();
    Object[] line = {"reserve", "--dataset=book", "--url", "http://" + host + "/risk/"};
    try {
      assertThat(Ran.in(Map.of("ROLLCAST_API_KEY", "s3cret\n"), false, line).failed(1))
          .contains("HTTP 302")
          .doesNotContain("s3cret");
      assertThat(Ran.in(Map.of("ROLLCAST_API_KEY", "s3cret\nmore"), false, line).failed(2))
          .doesNotContain("s3cret");
      assertThat(Ran.command("reserve", "--dataset=b", "--url=http://me:s3cret@" + host).failed(2))
          .doesNotContain("s3cret");
      assertThat(Ran.command("reserve", "--api-key=s3cret").failed(2))
          .contains("ROLLCAST_API_KEY")
          .doesNotContain("s3cret");
      assertThat(sent).containsExactly("/risk/me Bearer s3cret");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aBalanceUnderAnUnknownNameIsAskedForAndThenRead() throws IOException {
    Path tape =
        Files.writeString(
            directory.resolve("odd.csv"),
            "loan_id,month,dpd,Net Owing,rate,maturity\nA,2024-12,0,100000,6,2050-01\n");
    Path answer =
        Files.writeString(
            directory.resolve("odd.yaml"), "mapping:\n  columns:\n    balance: Net Owing\n");
    String dataset = "--dataset=" + Api.fresh("odd");

    Ran asked = Ran.remote("reserve", tape, dataset);

    assertThat(asked.status()).isOne();
    assertThat(asked.err())
        .contains(
            "No column is read as the current balance", "balance:      # one of: \"Net Owing\"");
    assertThat(Ran.remote("reserve", tape, dataset, "--assumptions", answer).ok())
        .contains("100,000.00");
  }

  @Test
  void countsAreImportedWithdrawnAndProjected() throws IOException {
    String rows =
        "month,from,to,count\n"
            + "2024-01,OK,OK,90\n"
            + "2024-01,OK,LATE,10\n"
            + "2024-01,LATE,DEFAULT,5\n"
            + "2024-01,LATE,LATE,5\n";
    Path out = directory.resolve("months.csv");
    Ran.remote(
            "import",
            file("right.csv", rows),
            "--counts",
            dataset,
            "--buckets",
            "OK:0,LATE:30",
            "--step-months",
            1)
        .ok();
    assertThat(
            Ran.remote(
                    "import", file("wrong.csv", rows.replace("2024", "2042")), "--counts", dataset)
                .ok())
        .contains("at revision 2", "2042-01");
    assertThat(Ran.remote("withdraw", 2, "--counts", dataset).ok())
        .contains("at revision 3")
        .doesNotContain("2042");
    Ran.remote("train", "--counts", dataset, "--model", dataset).ok();
    // 15 of 105 are late, and half of them default.
    assertThat(
            Ran.remote(
                    "project", "--counts", dataset, "--model", dataset, "--months", 1, "--out", out)
                .ok())
        .contains("at 2024-03, from 2024-02")
        .containsPattern("DEFAULT +7.14%");
    assertThat(Files.readAllLines(out)).hasSize(3).first().asString().contains("loans.LATE");
    assertThat(Ran.remote("project", "--counts", dataset).failed(2))
        .contains("--model", "--months");
    Ran.remote("withdraw", 1).failed(2);
    Ran.remote("import", out, "--dataset", dataset, "--buckets", "OK:0").failed(2);
  }

  @Test
  void tapesAreProjectedAndWithdrawn() throws IOException {
    JsonNode run =
        Ran.remote(
                "project", file("tape.csv", TAPE), "--dataset", dataset, "--months", 12, "--json")
            .json();
    assertThat(Api.sum(run.at("/months/0/balance"))).isEqualTo(150_000);
    assertThat(run.at("/months/12/month").asString()).isEqualTo("2025-12");
    assertThat(Ran.remote("withdraw", 1, "--dataset", dataset).ok())
        .containsPattern("Loans in any month +0");
  }

  @Test
  void anInstitutionOnceGivenDecidesTheFormInEachPack() throws IOException {
    reserve(file("tape.csv", TAPE), "--institution", "credit-union").ok();
    reserve("--out", directory.resolve("pack")).ok();
    assertThat(names(directory.resolve("pack/disclosures")))
        .contains("ncua-5300.csv")
        .doesNotContain("call-report.csv");
    assertThat(reserve("--institution", "thrift").failed(1)).contains("credit-union");
  }
}
