package io.rollcast.platform.files;

/**
 * Bounds on what one upload may cost.
 *
 * @param expandedBytes what a compressed upload may unpack to
 * @param expansionRatio unpacked over packed size; loan files stay well under 100, and deflate
 *     reaches 1,000 on a bomb
 */
public record FileLimits(
    long expandedBytes, int expansionRatio, int lineCharacters, int columns, int archiveEntries) {
  public static final FileLimits DEFAULT = new FileLimits(1L << 40, 250, 1 << 20, 2_000, 2_000);

  public FileLimits {
    if (expandedBytes < 1
        || expansionRatio < 1
        || lineCharacters < 1
        || columns < 1
        || archiveEntries < 1) {
      throw new IllegalArgumentException("File limits must be positive");
    }
  }
}
