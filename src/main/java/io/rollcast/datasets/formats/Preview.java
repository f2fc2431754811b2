package io.rollcast.datasets.formats;

import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.files.BadRow;
import java.util.List;

/** How files would be read, with the first records and bad rows of each. */
public record Preview(List<FileReading> files, List<LoanRecord> records, List<BadRow> badRows) {}
