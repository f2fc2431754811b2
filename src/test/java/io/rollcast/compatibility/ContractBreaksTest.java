package io.rollcast.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractBreaksTest {
  private static final String CONTRACT =
      """
      paths:
        /score:
          post:
            operationId: score
            x-role: scorer
            parameters: [{name: wait, in: query, schema: {type: integer}}]
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Ask'}}}}
            responses: {'200': {content: {text/csv: {}, application/json: {schema: {$ref: '#/components/schemas/Answer'}}}}}
      components:
        schemas:
          Ask: {type: object, properties: {model: {type: [string, 'null']}, moves: {enum: [all, adjacent]}}}
          Answer:
            type: object
            properties:
              version: {type: integer, format: int32}
              status: {enum: [QUEUED]}
              shares: {type: object, additionalProperties: {type: number}}
              parts: {type: array, items: {anyOf: [{$ref: '#/components/schemas/Answer'}, {type: 'null'}]}}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          /score:              | /rate:                              | POST /score is gone
          operationId: score   | operationId: rate                   | operationId
          x-role: scorer       | x-role: reader                      | higher role
          name: wait           | name: pause                         | wait is gone
          in: query            | in: query, required: true           | now required
          text/csv             | text/plain                          | text/csv is gone
          '200'                | '201'                               | 200 is gone
          model:               | name:                               | body.model is gone
          [string, 'null']     | string                              | body.model was
          [all, adjacent]      | [all]                               | moves has other values
          Ask: {               | Ask: {required: [model],            | requires other fields
          version:             | edition:                            | 200.version is gone
          integer, format      | [integer, 'null'], format           | version was
          int32                | int64                               | another format
          [QUEUED]             | [QUEUED, PAUSED]                    | status has other values
          {type: number}       | {type: string}                      | shares.* was
          {type: 'null'}       | {type: string}                      | parts[] was
          [all, adjacent]      | [all, adjacent, near]               |
          model:               | more: {type: string}, model:        |
          {type: integer}      | {type: number}                      |
          , {type: 'null'}     | ""                                  |
          Answer               | Scores                              | lost its schema
          """)
  void onlyWhatWouldBreakACallerIsFound(String from, String to, String found) {
    String changed = CONTRACT.replace(from, to);
    assertThat(changed).isNotEqualTo(CONTRACT);

    List<String> breaks =
        ContractBreaks.between(ContractBreaks.read(CONTRACT), ContractBreaks.read(changed));

    if (found == null) {
      assertThat(breaks).isEmpty();
    } else {
      assertThat(breaks).isNotEmpty().first().asString().contains(found);
    }
  }
}
