package io.rollcast.engine;

/** Where long work reports to. Either method may throw, which is how work is cancelled. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (fraction, step) -> {};

  /** Reports that a fraction, from 0 to 1, of the work is done. */
  void report(double fraction, String step);

  /** This work under one name, whatever its parts call themselves. */
  default Progress named(String name) {
    return (fraction, step) -> report(fraction, name);
  }

  /** The part of this work that lies between two fractions, as a whole of its own. */
  default Progress part(double from, double to) {
    return (fraction, step) -> report(from + (to - from) * Math.min(1, fraction), step);
  }
}
