package io.rollcast.modelling.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import io.rollcast.engine.book.BookEntry;
import io.rollcast.engine.book.GivenLoan;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.scoring.LoanScore;
import io.rollcast.engine.scoring.ScoreSpec;
import io.rollcast.engine.scoring.Scorer;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Exports of every family, edited and sealed again, as a hand or another program might leave them.
 * Changing their bytes would test little but the JSON library and the checksum.
 */
public final class EditedExports {
  private static final Path RELEASED = Path.of("src/test/releases/0.1.0/simulated-backup.zip");
  private static final List<JsonNode> VALUES =
      StoredJson.JSON
          .readTree(
              """
              [null, 0, 1, -1, 2, 3, 7, 64, 1e-300, 0.5, 1e300, -1e300, 100000, 2147483647, -2147483648, "NaN", "Infinity", true, false,
               "", "x", "CURRENT", "LIVE", "DEFAULT", "NUMBER", "CATEGORY", "SPLINE", "loanAge", "purpose", "cox", "regime", "2019-12", [], [null], [0], [[]], {}]
              """)
          .valueStream()
          .toList();

  public static final List<ObjectNode> ORIGINALS = originals();

  private EditedExports() {}

  private static List<ObjectNode> originals() {
    try (ZipFile backup = new ZipFile(RELEASED.toFile())) {
      return new String(
              backup.getInputStream(backup.getEntry("model_version.tsv")).readAllBytes(),
              StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.replace("\\\\", "\\").split("\t", -1))
          .map(
              row ->
                  (ObjectNode)
                      StoredJson.JSON.readTree(
                          "{\"parameters\": %s, \"version\": %s}".formatted(row[7], row[6])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The first byte picks an export. Each edit is then a way down it, a byte a level, and what to do
   * there.
   */
  public static void read(byte[] input) {
    ByteBuffer choices = ByteBuffer.wrap(input);
    ObjectNode export = ORIGINALS.get(next(choices) % ORIGINALS.size()).deepCopy();
    for (int edits = 0; edits < 3 && choices.hasRemaining(); edits++) {
      edit(export.path(next(choices) % 4 == 0 ? "version" : "parameters"), choices);
    }
    use(export);
  }

  /** What is accepted must be shown, stored and scored with. */
  static void use(ObjectNode export) {
    JsonNode version = export.get("version");
    JsonNode parameters = export.get("parameters");
    String checksum = new ModelExport(null, null, null, version, parameters, null).digest();
    LoadedModel loaded =
        ExportCheck.model(
            new ModelExport(
                ModelExport.FORMAT, ModelFormats.VERSION, checksum, version, parameters, null));
    TransitionModel model = loaded.model();
    assertThat(loaded.description().as("imported", 1, loaded.description().provenance()).table())
        .isNotNull();
    assertThat(ModelFormats.write(loaded.description().family(), model)).isNotEmpty();
    for (int month : new int[] {Months.of(2008, 6), Months.of(2024, 12)}) {
      LoanRecord loan =
          new LoanRecord()
              .loanId("A")
              .month(month)
              .number(Field.BALANCE, 150_000)
              .number(Field.CREDIT_SCORE, 640)
              .number(Field.LOAN_AGE, 30)
              .number(Field.CURRENT_LTV, 90)
              .number(Field.INTEREST_RATE, 6)
              .text(Field.PROPERTY_STATE, "OH");
      List<BookEntry> entries =
          model.scheme().names().stream()
              .<BookEntry>map(state -> new GivenLoan("A", loan, state, Map.of()))
              .toList();
      ScoreSpec spec = ScoreSpec.nextStep().explained().withHorizonMonths(6);
      for (LoanScore score :
          new Scorer(model, spec)
              .score(new LoanBook(month, LoanData.of(List.of(), Economy.EMPTY), entries))) {
        if (score.refusal() == null) {
          assertThat(score.atHorizon().values()).allMatch(p -> p >= -1e-9 && p <= 1 + 1e-6);
        }
      }
    }
  }

  private static void edit(JsonNode parent, ByteBuffer choices) {
    if (parent.isEmpty()) {
      return;
    }
    int place = next(choices) % parent.size();
    String name = parent.isObject() ? List.copyOf(parent.propertyNames()).get(place) : "";
    JsonNode child = parent.isObject() ? parent.get(name) : parent.get(place);
    int action = next(choices);
    if (!child.isEmpty() && action >= 64) {
      edit(child, choices);
    } else if (child instanceof ArrayNode items && !items.isEmpty() && action % 4 == 0) {
      items.remove(items.size() - 1);
    } else if (child instanceof ArrayNode items && !items.isEmpty() && action % 4 == 1) {
      items.add(items.get(0).deepCopy());
    } else if (parent instanceof ArrayNode items) {
      items.set(place, VALUES.get(next(choices) % VALUES.size()).deepCopy());
    } else {
      ((ObjectNode) parent).set(name, VALUES.get(next(choices) % VALUES.size()).deepCopy());
    }
  }

  private static int next(ByteBuffer choices) {
    return choices.hasRemaining() ? Byte.toUnsignedInt(choices.get()) : 0;
  }
}
