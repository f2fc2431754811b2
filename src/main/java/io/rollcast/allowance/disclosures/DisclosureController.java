package io.rollcast.allowance.disclosures;

import io.rollcast.allowance.Reserves;
import io.rollcast.platform.web.Cost;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Reserves")
class DisclosureController {
  private final Discloser discloser;
  private final Reserves reserves;

  DisclosureController(Discloser discloser, Reserves reserves) {
    this.reserves = reserves;
    this.discloser = discloser;
  }

  @GetMapping("/reserves/{id}/disclosures")
  @Cost(Cost.Kind.PASS)
  @Operation(
      summary = "Read the tables for the financial statements and the regulatory report",
      description =
          "As CSV there is a row for each figure. The workbook has a sheet for each table.")
  Disclosures getDisclosures(
      @PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id,
      @RequestParam(required = false) @Nullable UUID from) {
    return discloser.disclose(id, from).tables();
  }

  @GetMapping(Reserves.LATEST + "/disclosures")
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Read the disclosures of a dataset's latest booked run")
  Disclosures getLatestDisclosures(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false) @Nullable UUID from) {
    return getDisclosures(reserves.latestBooked(name), from);
  }
}
