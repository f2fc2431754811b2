package io.rollcast.files;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing about a file that only its sender can settle. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Question(
    @Schema(description = "As a problem's") String code,
    @Schema(description = "The first file that raises it") String file,
    @Nullable Long line,
    @Nullable String column,
    @Schema(description = "The part of the mapping that answers it", example = "columns.balance")
        String setting,
    @Schema(
            description =
                "The answers to choose from; or for statusCodes and exitCodes, the words to"
                    + " explain")
        List<String> choices,
    String detail) {}
