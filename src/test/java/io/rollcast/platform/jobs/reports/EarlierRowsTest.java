package io.rollcast.platform.jobs.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Command;
import io.rollcast.TestService;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class EarlierRowsTest {
  @Test
  void instancesFillTogetherAndTakeUpAFillThatWasCutShort() {
    List<String> database = TestService.newDatabase();
    Command.run("restore", Path.of("src/test/releases/0.2.0/simulated-backup.zip"), database)
        .succeeded();
    List<String> values = database.stream().map(setting -> setting.split("=", 2)[1]).toList();
    Flyway.configure().dataSource(values.get(0), values.get(1), values.get(2)).load().migrate();
    try (SingleConnectionDataSource one = connect(values);
        SingleConnectionDataSource other = connect(values)) {
      JdbcClient sql = JdbcClient.create(one);

      Stream.of(one, other)
          .map(source -> new EarlierRows(JdbcClient.create(source)))
          .map(rows -> CompletableFuture.runAsync(rows::fill, fill -> new Thread(fill).start()))
          .toList()
          .forEach(CompletableFuture::join);

      List<String> filled = recorded(sql);
      assertThat(filled)
          .noneMatch(row -> row.contains("?"))
          .contains("{\"dataset sample\",\"model sample\",\"scenario bust\",\"severity sample\"}");

      sql.sql("update job set rests_on = default where position % 2 = 0").update();
      sql.sql("update report set rests_on = default").update();
      new EarlierRows(sql).fill();

      assertThat(recorded(sql)).isEqualTo(filled);
    }
  }

  private static SingleConnectionDataSource connect(List<String> values) {
    return new SingleConnectionDataSource(values.get(0), values.get(1), values.get(2), true);
  }

  private static List<String> recorded(JdbcClient sql) {
    return sql.sql(
            "select rests_on::text from job union all select rests_on::text from report order by 1")
        .query((row, number) -> row.getString(1))
        .list();
  }
}
