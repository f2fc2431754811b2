package io.rollcast.data.datasets.revision;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a dataset has what training and a reserve at its last month need. */
public record Readiness(
    boolean readyToTrain, boolean readyToReserve, List<Lack> missing, List<String> notes) {

  /** One thing that is missing. */
  public record Lack(
      @Schema(allowableValues = {"train", "reserve"}) String neededTo,
      String what,
      @Nullable Long loans,
      @Nullable Double balance,
      String detail) {}
}
