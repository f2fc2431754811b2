package io.rollcast.platform.files;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing about a file that only its sender can settle. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Question(
    String code,
    String file,
    @Nullable Long line,
    @Nullable String column,
    @Schema(example = "columns.balance") String setting,
    List<String> choices,
    String detail,
    @Nullable String doubt) {}
