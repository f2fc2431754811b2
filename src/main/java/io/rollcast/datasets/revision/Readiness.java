package io.rollcast.datasets.revision;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a dataset has what training and a reserve at its last month need. */
public record Readiness(
    boolean readyToTrain,
    @Schema(
            description =
                "With a model, every loan on the book can be measured from reported figures")
        boolean readyToReserve,
    @Schema(description = "What stands in the way of either") List<Lack> missing,
    @Schema(description = "What a request must give in place of the data") List<String> notes) {

  /** One thing that is missing. */
  public record Lack(
      @Schema(allowableValues = {"train", "reserve"}) String neededTo,
      @Schema(description = "A field, or history, transitions, defaults, payoffs or exits")
          String what,
      @Schema(description = "The loans that lack it") @Nullable Long loans,
      @Schema(description = "Their balance, as far as it is known") @Nullable Double balance,
      String detail) {}
}
