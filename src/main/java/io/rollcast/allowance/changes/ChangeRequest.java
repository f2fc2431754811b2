package io.rollcast.allowance.changes;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Two stored runs, the earlier first. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ChangeRequest(
    @Nullable UUID from,
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable UUID to,
    @Nullable Double writeOffs,
    @Nullable Double recoveries) {}
