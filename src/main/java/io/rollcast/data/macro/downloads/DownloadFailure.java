package io.rollcast.data.macro.downloads;

/** Why one file did not come, in whole sentences that hold no password and no query string. */
final class DownloadFailure extends Exception {
  private static final long serialVersionUID = 1L;

  final String reason;

  /** Whether another try might succeed. */
  final boolean passing;

  DownloadFailure(String reason) {
    this(reason, false);
  }

  DownloadFailure(String reason, boolean passing) {
    super(reason, null, false, false);
    this.reason = reason;
    this.passing = passing;
  }
}
