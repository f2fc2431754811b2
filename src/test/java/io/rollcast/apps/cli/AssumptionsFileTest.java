package io.rollcast.apps.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.allowance.ReserveRequest;
import io.rollcast.data.datasets.ImportChoices;
import io.rollcast.data.macro.ScenarioDefinition;
import io.rollcast.forecasting.scoring.ScoringRequest;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.modelling.validations.ValidationRequest;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssumptionsFileTest {
  @TempDir Path directory;

  private AssumptionsFile read(String yaml, Charset charset) throws IOException {
    return AssumptionsFile.read(
        Files.write(directory.resolve("a.yaml"), yaml.getBytes(charset)), ReserveRequest.class);
  }

  private AssumptionsFile read(String yaml) throws IOException {
    return read(yaml, StandardCharsets.UTF_8);
  }

  @Test
  void aValueHasItsFieldsTypeWhateverYamlWouldMakeOfIt() throws IOException {
    AssumptionsFile read =
        read(
            """
            asOf: 2024-12-31
            note: 12:30
            forecastMonths: 010
            ledgerBalance: 48,211,904.17
            sensitivity: yes
            model: null
            individualAllowances:
              - {loanId: 007, allowance: 1e3, reason: no}
            pools:
              - {name: 2024-01-01, filter: {code: {in: [1.10, ON, 0x1F, null, 1_0]}}}
            mapping:
              statusCodes: {NO: 0, 010: D30, null: unknown}
            """);
    assertThat(read.request().toString().replace('"', '\''))
        .isEqualTo(
            "{'asOf':'2024-12','note':'12:30','forecastMonths':10,'ledgerBalance':48211904.17,"
                + "'sensitivity':true,"
                + "'individualAllowances':[{'loanId':'007','allowance':1E+3,'reason':'no'}],"
                + "'pools':[{'name':'2024-01-01',"
                + "'filter':{'code':{'in':['1.10','ON','0x1F','null','1_0']}}}]}");
    assertThat(String.valueOf(read.mapping()).replace('"', '\''))
        .isEqualTo("{'statusCodes':{'NO':'0','010':'D30','null':'unknown'}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          note: a\\nscenarois: []                   | line 2: 'scenarois' is not a field
          severity: {Fixed: 0.3}                    | 'severity.Fixed' is not a field. Write it as fixed
          mapping:\\n  status_codes: {}             | Write it as statusCodes
          adjustments: [{amount: 1,250}]            | 'adjustments[0].250' is not a field
          ledgerBalance: 1,250                      | ledgerBalance is '1,250'; write a plain number
          ledgerBalance: 1.250,75                   | write a plain number
          severity: {fixed: 35%}                    | severity.fixed is '35%'
          fundingRate: .nan                         | write a plain number
          forecastMonths: 1.5                       | write a whole number
          sensitivity: maybe                        | write true or false
          note: a\\nnote: b                         | line 2: note is given twice
          ledgerBalance:                            | ledgerBalance has no value
          note: !urgent review                      | note starts with !
          note: [draft]                             | note must be one value
          loans: []                                 | Put the loans in a tape
          groupBy: state                            | groupBy must be a list
          asOf:2024-12                              | with a space after the colon
          asOf: 2024-12-15                          | asOf is '2024-12-15'
          note: see: the memo                       | line 1, is not YAML
          note: a\\n---\\nnote: b                   | is not YAML
          severity: {<<: {fixed: 0.3}}              | << are not read
          scenarios: [{shocks: {}, weight: 1}]      | scenario
          scenarios: [{name: a, revision: 1, shocks: {}}] | also has a revision
          """)
  void aFaultIsNamed(String yaml, String message) {
    assertThatThrownBy(() -> read(yaml.replace("\\n", "\n"))).hasMessageContaining(message);
  }

  @Test
  void filesFromWindowsAndEmptyOnesAreRead() throws IOException {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      assertThat(read("\uFEFFnote: café\r\nmodel: own\r\n", charset).text("note"))
          .isEqualTo("café");
    }
    assertThat(read("# nothing yet\n").request().isEmpty()).isTrue();
    assertThatThrownBy(() -> read("note: café\n", StandardCharsets.ISO_8859_1))
        .hasMessageContaining("Save it as UTF-8");
  }

  /** A request's new field of another type would otherwise be sent as text. */
  @Test
  void everyFieldOfEveryRequestHasATypeThatIsRead() {
    assertThat(
            Stream.<Type>of(
                    ReserveRequest.class,
                    TrainingRequest.class,
                    ScoringRequest.class,
                    ValidationRequest.class,
                    ScenarioDefinition.class,
                    ImportChoices.class)
                .flatMap(AssumptionsFileTest::leaves)
                .distinct())
        .contains("String", "Double")
        .isSubsetOf("String", "UUID", "Double", "Integer", "Long", "Boolean", "Object");
  }

  private static Stream<String> leaves(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Stream.of(generic.getActualTypeArguments()).flatMap(AssumptionsFileTest::leaves);
    }
    Class<?> plain = (Class<?>) type;
    return plain.isRecord()
        ? Stream.of(plain.getRecordComponents()).flatMap(field -> leaves(field.getGenericType()))
        : Stream.of(plain.getSimpleName());
  }

  @Test
  void aliasesCannotMultiplyALongValueOrName() {
    String text = "note: &t " + "x".repeat(90_000) + "\n";
    for (String repeated :
        List.of(
            "groupBy: [" + "*t, ".repeat(100) + "]",
            "adjustments: [" + "{segment: {*t : a}}, ".repeat(100) + "]")) {
      assertThatThrownBy(() -> read(text + repeated))
          .isInstanceOfSatisfying(
              Failure.class,
              failure -> assertThat(failure.detail()).contains("8,000,000 characters"));
    }
  }
}
