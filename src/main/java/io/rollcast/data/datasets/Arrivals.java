package io.rollcast.data.datasets;

import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.datasets.revision.Summary;
import io.rollcast.engine.Months;
import io.rollcast.platform.StoredJson;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** When each month's records came. */
@Repository
public class Arrivals {
  /**
   * An import that is in force.
   *
   * @param months its tapes'; null for an agency's file, which may hold any up to {@code last}
   */
  private record Arrival(int number, Instant at, @Nullable List<Integer> months, int last) {
    boolean holds(int month) {
      return months == null ? month <= last : months.contains(month);
    }

    boolean startsBy(int month) {
      return months == null || months.stream().anyMatch(each -> each <= month);
    }
  }

  /** The imports of one revision, oldest first. */
  public static final class Calendar {
    private final List<Arrival> imports;
    private final int last;
    private final int stepMonths;

    private Calendar(List<Arrival> imports, int last, int stepMonths) {
      this.imports = imports;
      this.last = last;
      this.stepMonths = stepMonths;
    }

    /** Of a month's first tape; empty if it has none. */
    public Optional<Instant> first(int month) {
      return imports.stream().filter(each -> each.holds(month)).map(Arrival::at).findFirst();
    }

    /** Of the last month's latest tape. */
    public Instant newest() {
      return imports.stream()
          .filter(each -> each.holds(last))
          .reduce((earlier, later) -> later)
          .orElse(imports.get(imports.size() - 1))
          .at();
    }

    /**
     * The last month, unless its latest tape came before it had ended, by UTC. Such a nightly tape
     * shows only a part of the month's moves.
     */
    public int lastClosed() {
      boolean open = Months.of(YearMonth.from(newest().atOffset(ZoneOffset.UTC))) == last;
      return open ? last - stepMonths : last;
    }

    /** The numbers of the imports that hold a month or an earlier one. */
    public List<Integer> upTo(int month) {
      return imports.stream().filter(each -> each.startsBy(month)).map(Arrival::number).toList();
    }
  }

  private final JdbcClient sql;

  Arrivals(JdbcClient sql) {
    this.sql = sql;
  }

  /** Refuses a dataset with no monthly records. */
  public Calendar of(Revision revision) {
    int last = revision.monthOrLast("month", null);
    List<Arrival> imports =
        sql.sql(
                "select revision, created_at, summary::text from dataset_revision where dataset_id"
                    + " = ? and revision = any (?) order by revision")
            .params(revision.datasetId(), revision.imports().toArray(Integer[]::new))
            .query(
                (row, number) -> {
                  Summary summary = StoredJson.read(row.getBytes(3), Summary.class);
                  ImportedTapes tape = summary.tape();
                  String reached = summary.lastMonth();
                  return new Arrival(
                      row.getInt(1),
                      row.getTimestamp(2).toInstant(),
                      tape == null ? null : tape.months(),
                      reached == null ? Months.NONE : Months.parse("month", reached));
                })
            .list();
    return new Calendar(imports, last, revision.stepMonths());
  }
}
