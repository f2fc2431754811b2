package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.apps.demo.Product;
import io.rollcast.apps.demo.WholeExport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What holds of any simulated whole export, in any order of its rows. */
class WholeExportPropertiesTest {

  private static final Api API = TestService.api();

  @TempDir Path directory;

  private JsonNode measure(WholeExport export, Set<Product> products, Random random)
      throws IOException {
    List<String> lines =
        new ArrayList<>(Files.readAllLines(export.write(directory.resolve("tape.csv"), products)));
    Collections.shuffle(lines.subList(1, lines.size()), random);
    return API.run(
        "/reserves",
        "{'dataset': '"
            + API.dataset(String.join("\n", lines))
            + "', 'pools': [{'name': 'Firsts', 'filter': {'loanClass': {'in': ['first-lien']}}},"
            + " {'name': 'Others'}]}");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void otherRowsLeaveTheFirstLiensAloneAndEveryDollarIsAccountedFor(long seed) throws IOException {
    Random random = new Random(seed);
    WholeExport export = new WholeExport(8_000, seed);
    Set<Product> products = EnumSet.allOf(Product.class);
    products.removeIf(each -> seed > 1 && each != Product.FIRST_LIEN && random.nextInt(3) == 0);

    JsonNode alone = measure(export, EnumSet.of(Product.FIRST_LIEN), random);
    JsonNode whole = measure(export, products, random);

    assertThat(whole.at("/pools/0/allowance").asDouble())
        .isPositive()
        .isCloseTo(alone.path("allowance").asDouble(), within(0.005));
    assertThat(whole.path("balance").asDouble())
        .isCloseTo(
            products.stream()
                .filter(
                    Set.of(Product.FIRST_LIEN, Product.JUNIOR_LIEN, Product.HOME_EQUITY_LINE)
                        ::contains)
                .mapToDouble(export::balance)
                .sum(),
            within(1.0));
    List<JsonNode> outside = whole.path("outOfScope").valueStream().toList();
    assertThat(outside).isNotEmpty().allMatch(line -> !line.path("reason").asString().isBlank());
    assertThat(
            whole.path("balance").asDouble()
                + outside.stream().mapToDouble(line -> line.path("balance").asDouble()).sum())
        .isCloseTo(whole.at("/reconciliation/reportedBalance").asDouble(), within(0.005))
        .isCloseTo(products.stream().mapToDouble(export::balance).sum(), within(1.0));
  }
}
