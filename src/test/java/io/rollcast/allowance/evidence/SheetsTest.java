package io.rollcast.allowance.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.allowance.disclosures.DisclosureTables;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.allowance.disclosures.Exhibit.Total;
import io.rollcast.engine.disclosure.Cents;
import java.util.List;
import org.junit.jupiter.api.Test;

class SheetsTest {
  private final Exhibit pools =
      Exhibit.of("Pools", "Pool", "Allowance")
          .row("Homes", Cents.money(1000))
          .sets("Allowance", Total.ALLOWANCE)
          .totalled();

  private static Exhibit.Builder parts() {
    return Exhibit.of("Non-accrual", "Pool", "Loans", "Amortised cost")
        .row("Homes", 1, Cents.money(700))
        .row("Lines", 2, Cents.money(299));
  }

  @Test
  void aCheckFollowsItsTableThroughARenaming() {
    Exhibit renamed =
        DisclosureTables.printed(parts().mustEqual("Amortised cost", Total.ALLOWANCE).totalled());

    List<List<Exhibit.Cell>> checks = Sheets.checks(List.of(renamed, pools)).rows();

    assertThat(checks).hasSize(1);
    assertThat(checks.get(0))
        .extracting(cell -> String.valueOf(cell.value()))
        .containsExactly("Nonaccrual", "Amortized cost", "9.99", "10.00", "-0.01");
    assertThat(checks.get(0).subList(2, 4))
        .extracting(Exhibit.Cell::formula)
        .containsExactly("'Nonaccrual'!C4", "'Pools'!B3");
  }

  @Test
  void aCheckThatCannotBeMadeIsNeverDropped() {
    assertThatThrownBy(() -> parts().mustEqual("Cost", Total.COST))
        .hasMessageContaining("no column Cost");
    assertThatThrownBy(() -> parts().mustEqual("Amortised cost", Total.COST).build())
        .hasMessageContaining("no total");
    Exhibit unanswered = parts().mustEqual("Amortised cost", Total.COST).totalled();
    assertThatThrownBy(() -> Sheets.checks(List.of(pools, unanswered)))
        .hasMessageContaining("No table sets COST");
  }
}
