package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.AsService;
import io.rollcast.TestService;
import io.rollcast.allowance.evidence.EvidencePacks;
import io.rollcast.engine.Words;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@ExtendWith(AsService.class)
class EvidenceTest {
  private final Api api = TestService.api();

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void everyTableTiesToTheAllowanceAndTheLedger(long seed) {
    RandomQuarters book = new RandomQuarters(api, seed);
    JsonNode run = api.get(book.closing).ok();
    BigDecimal allowance =
        BigDecimal.valueOf(run.path("allowance").asDouble()).setScale(2, RoundingMode.HALF_UP);
    Pack pack = Pack.of(api.bytes(book.packUrl()));
    String rollForward = "disclosures/roll-forward.csv";

    assertThat(
            List.of(
                pack.sum("loans.csv", "allowance"),
                pack.sum("loans.csv", "modelled").add(pack.sum("loans.csv", "adjustment")),
                pack.sum(rollForward, "Closing"),
                pack.sum(rollForward, "Opening")
                    .subtract(book.writeOffs)
                    .add(pack.sum(rollForward, "Provision"))))
        .containsOnly(allowance);
    assertThat(pack.sum("loans.csv", "balance")).isEqualTo(book.ledger);
    assertThat(pack.sum("disclosures/write-offs-by-vintage.csv", "Total"))
        .isEqualTo(book.writeOffs);
    assertThat(pack.text("disclosures/ledger-tie-out.csv"))
        .contains(
            "Ledger balance," + book.ledger, "less the ledger\",0.00", "none was reported\",0.00");
    assertThat(
            List.of(
                pack.sum("disclosures/cost-by-vintage.csv", "Total"),
                pack.sum("disclosures/past-due.csv", "Total"),
                pack.sum("disclosures/ledger-tie-out.csv", "Amount")))
        .containsOnly(pack.sum("loans.csv", "amortisedCost"));

    Map<String, List<List<String>>> sheets = Pack.sheets(pack.files().get("workbook.xlsx"));
    assertThat(sheets.get("Summary").get(7)).containsExactly("Allowance", allowance.toString());
    assertThat(
            sheets.get("Checks").stream()
                .skip(1)
                .filter(row -> row.size() > 1)
                .map(row -> row.get(4)))
        .hasSizeGreaterThan(16)
        .containsOnly("0.00");
    List<List<String>> recomputed = sheets.get("Recompute").subList(1, 1 + book.measured.size());
    assertThat(recomputed)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.get(7)))
                    .as("%s", row)
                    .isCloseTo(0, within(0.02)));
    assertThat(recomputed.stream().map(row -> row.get(2)).distinct()).hasSizeGreaterThan(3);
    assertThat(sheets.values())
        .allSatisfy(rows -> assertThat(rows.get(0)).endsWith("Booked. Simulated"));
    assertThat(sheets.get("LGD").get(1)).startsWith("Cash", "intercept");
    assertThat(pack.text("memo.html"))
        .contains(
            Words.money(allowance.doubleValue()),
            "simulated data",
            "&lt;script&gt;",
            "Change by cause",
            "Was it enough",
            "Q factor ratings",
            "Sensitivity",
            seed == 3 ? "Stage moves" : "Q factor scorecard")
        .doesNotContain("<script");
  }

  @Test
  void thePackIsTheSameEachTimeAndListsItsChecksums(@TempDir Path folder) throws IOException {
    String run = new SmallBook(api).book("");
    byte[] zip = api.bytes(run + "/evidence");
    Pack pack = Pack.of(zip);
    TestService.bean(EvidencePacks.class)
        .writePack(
            UUID.fromString(SmallBook.id(run)),
            EvidencePacks.Choices.USUAL,
            folder.resolve("again.zip"));

    assertThat(folder.resolve("again.zip")).hasBinaryContent(zip);
    assertThat(pack.text("SHA256SUMS").lines())
        .containsExactlyElementsOf(
            pack.files().entrySet().stream()
                .filter(file -> !file.getKey().equals("SHA256SUMS"))
                .map(
                    file ->
                        HexFormat.of().formatHex(StoredJson.sha256().digest(file.getValue()))
                            + "  "
                            + file.getKey())
                .toList());
    assertThat(pack.files().keySet())
        .contains("memo.html", "workbook.xlsx", "loans.csv", "run.json")
        .anyMatch(name -> name.startsWith("model-card-"));
    assertThat(pack.text("memo.html"))
        .contains("20,000.00", "40%, as given", "Access control was off")
        .doesNotContain("imulated");
    api.get(run + "/evidence?loanId=absent").problem(404, "loan-not-found");
    api.get(run + "/workbook?loanId=A" + "&loanId=A".repeat(20)).problem(422, "invalid-value");
  }

  @Test
  void aSeverityFittedForTheRunIsShownInWords() {
    String run =
        SmallBook.url(
            api.run("/reserves", "{'model': 'demo', 'dataset': 'demo', 'asOf': '2003-06'}"));

    assertThat(Pack.sheets(api.bytes(run + "/workbook")).get("Summary").get(21).get(1))
        .matches(
            "fitted to [0-9]+ resolved defaults, with a mean of [0-9.]+%(, then blended.*)?; the"
                + " LGD used averages [0-9.]+% .*");
  }
}
