package io.rollcast.data.datasets.imports;

import io.rollcast.platform.files.ReadProgress;

/** Progress that never falls, though each pass moves along the same files from their start. */
final class TwoPasses implements ReadProgress {
  private final ReadProgress whole;
  private ReadProgress pass;
  private double end;
  private double reached;

  TwoPasses(ReadProgress whole) {
    this.whole = whole;
    pass = this::rise;
  }

  /** Starts a pass where the last one ended. */
  void nextEndsAt(double share) {
    ReadProgress rising = this::rise;
    pass = rising.between(end, share);
    end = share;
  }

  @Override
  public void at(double fraction) {
    pass.at(fraction);
  }

  private void rise(double share) {
    reached = Math.max(reached, share);
    whole.at(reached);
  }
}
