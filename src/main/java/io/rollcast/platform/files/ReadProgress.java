package io.rollcast.platform.files;

/** Hears how far a read has come. An unchecked exception from it stops the read. */
@FunctionalInterface
public interface ReadProgress {
  ReadProgress NONE = fraction -> {};

  void at(double fraction);

  /** Progress through a piece of work that takes up this span of the whole. */
  default ReadProgress between(double from, double to) {
    return fraction -> at(from + (to - from) * fraction);
  }
}
