package io.rollcast.data.macro.formats;

import io.rollcast.engine.warning.Warning;
import java.util.List;

/** How one macro file, sheet or member of an archive was read. */
public record MacroReading(String file, String format, long rows, List<Warning> warnings) {}
