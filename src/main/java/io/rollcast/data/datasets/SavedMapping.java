package io.rollcast.data.datasets;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.rollcast.data.datasets.formats.Mapping;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A mapping as a dataset shows it. Clients of release 0.1.0 fail on a new date order. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SavedMapping(
    @JsonUnwrapped @JsonIgnoreProperties("dateOrder") Mapping others,
    @Schema(allowableValues = {"month-first", "day-first", "year-first", "excel-serial"})
        @Nullable String dateOrder) {

  static SavedMapping of(Mapping mapping) {
    return new SavedMapping(mapping, mapping.statedOrder() == null ? null : mapping.dateOrder());
  }
}
