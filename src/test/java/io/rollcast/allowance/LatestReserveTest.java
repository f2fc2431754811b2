package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;

class LatestReserveTest {
  private final Api api = TestService.api();

  @Test
  void theFixedUrlFollowsTheLatestMonthsBookedRunAndNeverADraft() {
    SmallBook book = new SmallBook(api);
    String latest = "/datasets/" + book.name + "/reserves/latest";
    String september = book.measure("");
    assertThat(api.get(latest).problem(404, "booked-reserve-not-found")).contains("approval");
    api.get("/datasets/absent/reserves/latest").problem(404, "dataset-not-found");

    book.add(SmallBook.DECEMBER);
    String december = book.book("");
    api.post(september + "/approval", "{}").ok();
    String revised = book.measure(", 'note': 'Revised'");
    assertThat(api.get(latest).ok()).isEqualTo(api.get(december).ok());

    api.post(revised + "/approval", "{'reason': 'Corrected'}").ok();
    for (String part : List.of("", "?format=csv", "/loans", "/disclosures?format=csv")) {
      assertThat(api.get(latest + part).text()).isEqualTo(api.get(revised + part).text());
    }
    assertThat(api.get(latest + "/memo").text()).contains(SmallBook.id(revised));
    assertThat(api.bytes(latest + "/workbook")).startsWith('P', 'K');
  }
}
