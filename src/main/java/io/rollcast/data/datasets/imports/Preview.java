package io.rollcast.data.datasets.imports;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.TapeSample;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.Question;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How files would be read, with the first records and bad rows of each.
 *
 * @param questions about words that would make rows bad, or all that stopped the reading
 * @param mapping one to start from, if there are any
 */
public record Preview(
    List<FileReading> files,
    List<LoanRecord> records,
    List<BadRow> badRows,
    List<Question> questions,
    @Nullable Mapping mapping,
    List<TapeSample> samples) {}
