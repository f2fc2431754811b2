package io.rollcast.platform.web;

import io.rollcast.platform.CallShare;
import io.rollcast.platform.Memory;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * A JSON body that claims, as it is read, the memory that it will take as objects. Its length is no
 * guide: two bytes can stand for a loan of sixty fields.
 */
final class ClaimingStream extends FilterInputStream {

  /** The text as strings, and again if it is stored as a job's order. */
  private static final int A_BYTE = 3;

  private static final int AN_OBJECT = 320;
  private static final int A_LIST = 80;
  private static final int A_VALUE = 40;
  private static final int A_NAME = 16;

  /** What a byte of a usual list of loans comes to. */
  private static final int A_USUAL_BYTE = 6;

  /** Waits for the usual cost of a stated length before reading any of it. -1 is unknown. */
  ClaimingStream(InputStream in, long length) {
    super(in);
    Memory.allow(A_USUAL_BYTE * Math.max(0, length));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    long more = 0;
    for (int i = offset; i < offset + count; i++) {
      more +=
          A_BYTE
              + switch (bytes[i]) {
                case '{' -> AN_OBJECT;
                case '[' -> A_LIST;
                case ',' -> A_VALUE;
                case ':' -> A_NAME;
                default -> 0;
              };
    }
    Memory.spend(more);
    CallShare.keep(more);
    return count;
  }
}
