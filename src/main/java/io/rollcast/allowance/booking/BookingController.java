package io.rollcast.allowance.booking;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.Reserves;
import io.rollcast.allowance.Waiver;
import io.rollcast.platform.web.Cost;
import io.rollcast.platform.web.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Reserves")
class BookingController {
  /** Why a run is booked. */
  record ApprovalRequest(@Nullable String reason, @Nullable List<Waiver> waivers) {}

  private final Bookings bookings;
  private final Backtests backtests;

  BookingController(Bookings bookings, Backtests backtests) {
    this.bookings = bookings;
    this.backtests = backtests;
  }

  @PostMapping("/reserves/{id}/approval")
  @Operation(
      summary = "Book a run for its dataset and month",
      description =
          "With access control on, someone other than its author must approve it. It can then never"
              + " be deleted, and the imports that it rests on cannot be withdrawn.")
  @Example(name = "With a reason", body = "{\"reason\": \"Agreed by the allowance committee\"}")
  ReservePoint approveReserve(
      @PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id,
      @RequestBody(required = false) @Nullable ApprovalRequest request) {
    return request == null
        ? bookings.approve(id, null, List.of())
        : bookings.approve(
            id, request.reason(), Objects.requireNonNullElse(request.waivers(), List.of()));
  }

  @GetMapping("/reserves/{id}/approval")
  @Operation(summary = "Ask whether a run is out of date, and whether the caller could approve it")
  Bookings.Approvability getApprovability(
      @PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id) {
    return bookings.approvability(id);
  }

  @DeleteMapping("/reserves/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Delete a draft, and the stored changes from or to it")
  void deleteReserve(@PathVariable UUID id) {
    bookings.deleteDraft(id);
  }

  @GetMapping("/datasets/{name}/reserve-backtest")
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Set each booked run's expected losses beside the net charge-offs since")
  ReserveBacktest getReserveBacktest(@PathVariable @Parameter(example = "demo") String name) {
    return backtests.latest(name);
  }
}
