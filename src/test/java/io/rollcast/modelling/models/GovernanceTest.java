package io.rollcast.modelling.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.platform.StoredJson;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class GovernanceTest {
  private static final String LOAN =
      "'horizonMonths': 24, 'loans': [{'month': '2009-06', 'monthsDelinquent': 1, 'creditScore':"
          + " 660, 'originalLtv': 90, 'balance': 180000, 'originalBalance': 200000,"
          + " 'originationMonth': '2006-01', 'termMonths': 360, 'interestRate': 6.5, 'dti': 40,"
          + " 'propertyState': 'CA'}]}";

  private final Api api = TestService.api();

  private Api.Reply send(String model, String file) {
    return api.send(
        "POST",
        "/models/" + model + "/imports",
        BodyPublishers.ofString(file),
        "Content-Type",
        "application/json");
  }

  @Test
  void anImportedVersionScoresAlikeFromTheFilesOwnMacroSeries() {
    String name = Api.fresh("copy");
    JsonNode file = api.get("/models/demo/versions/1/export").ok();

    Api.Reply added = send(name, file.toPrettyString());

    assertThat(added.status()).isEqualTo(201);
    JsonNode provenance = added.json().path("provenance");
    assertThat(provenance.path("economy").asString()).startsWith("imported-");
    assertThat(provenance.at("/importedFrom/checksum")).isEqualTo(file.path("checksum"));
    assertThat(api.post("/score", "{'model': '" + name + "', " + LOAN).ok().path("results"))
        .isEqualTo(api.post("/score", "{'model': 'demo/1', " + LOAN).ok().path("results"));
    JsonNode report =
        api.run("/validations", "{'model': '" + name + "', 'dataset': 'demo', 'from': '2019-01'}");
    assertThat(report.path("sample").asString()).isEqualTo("in-sample");
    assertThat(Api.where(report.path("sections"), "name", "drift").path("verdict").asString())
        .isEqualTo("not-enough-data");
  }

  @Test
  void aChangedFileIsRefusedAndLeavesNothing() {
    String name = Api.fresh("damaged");
    ObjectNode file = (ObjectNode) api.get("/models/demo/versions/1/export").ok();
    ((ArrayNode) file.at("/parameters/equations/0/coefficients")).remove(0);

    assertThat(send(name, file.toString()).problem(422, "invalid-export")).contains("checksum");
    file.put("checksum", StoredJson.JSON.treeToValue(file, ModelExport.class).digest());
    assertThat(send(name, file.toString()).problem(422, "invalid-export"))
        .contains("working model");
    assertThat(send(name, file.put("formatVersion", 99).toString()).problem(422, "newer-format"))
        .contains("Upgrade");
    assertThat(send(name, "{}").problem(422, "invalid-export")).contains("not an exported model");
    assertThat(api.get("/models/" + name).status()).isEqualTo(404);
  }

  @Test
  void aMarkReachesEarlierVersionsAndLineageTellsTheirStory() {
    String dataset =
        api.dataset(
            "loan_id,month,months_delinquent,Borrower Sex,veteran_status,house_age\n"
                + "A,2020-01,0,F,yes,3\n"
                + "A,2020-02,1,F,yes,3\n"
                + "B,2020-01,0,M,no,9\n"
                + "B,2020-02,0,M,no,9\n");
    String specification =
        "{'dataset': '"
            + dataset
            + "', 'covariates': ['`Borrower Sex`', 'veteran_status', 'house_age']}";
    String model = api.train(specification).path("model").asString();
    String url = "/models/" + model + "/versions/1";
    Supplier<List<String>> marked =
        () ->
            Api.texts(api.get(url).ok().path("warnings")).stream()
                .filter(warning -> warning.contains("protected"))
                .toList();

    assertThat(marked.get()).singleElement().asString().contains("Borrower Sex");
    api.put("/protected-attributes/veteranStatus", "").ok();
    assertThat(marked.get()).hasSize(2);
    assertThat(api.delete("/protected-attributes/veteran_status").status()).isEqualTo(204);
    assertThat(marked.get()).hasSize(1);

    JsonNode report =
        api.run("/validations", "{'model': '" + model + "', 'dataset': '" + dataset + "'}");
    api.run(
        "/models/" + model + "/versions", "{'dataset': '" + dataset + "', 'family': 'empirical'}");
    api.put(
            "/models/" + model + "/aliases/champion",
            "{'version': 2, 'reason': 'Drops a protected attribute'}")
        .ok();
    JsonNode lineage = api.get(url + "/lineage").ok();

    assertThat(Api.where(report.path("sections"), "name", "governance").path("verdict").asString())
        .isEqualTo("watch");
    assertThat(lineage.at("/validations/0/id")).isEqualTo(report.path("id"));
    assertThat(api.get("/models/" + model + "/versions/2/validations").ok().path("items"))
        .isEmpty();
    assertThat(lineage.at("/aliasMoves/1/reason").asString())
        .isEqualTo("Drops a protected attribute");
    assertThat(lineage.at("/aliasMoves/1/movedBy").asString()).isEqualTo("local");
    assertThat(api.get(lineage.at("/imports/0").asString()).status()).isEqualTo(200);
  }
}
