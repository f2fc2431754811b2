package io.rollcast.platform.files.text;

import io.rollcast.engine.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into characters. With no encoding known it reads UTF-8, and takes any byte that is
 * not UTF-8 as Windows-1252, since the first accent may come gigabytes into a file.
 */
final class Decoder {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  private final String file;
  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharsetDecoder decoder;
  private final boolean guessing;
  private boolean ended;
  private boolean fellBack;

  Decoder(String file, InputStream in, @Nullable String stated) throws IOException {
    this.file = file;
    this.in = in;
    refill();
    Charset charset = shownByContent();

    if (charset == null && stated != null && isCodePage(Charset.forName(stated)) && !showsUtf8()) {
      charset = Charset.forName(stated);
    }
    guessing = charset == null;
    decoder = (charset == null ? StandardCharsets.UTF_8 : charset).newDecoder();
  }

  /** Reads into room for two or more characters; -1 at the end. */
  int read(char[] into, int offset, int length) throws IOException {
    CharBuffer out = CharBuffer.wrap(into, offset, length);
    while (true) {
      CoderResult result = decoder.decode(bytes, out, ended);
      if (result.isError() && out.hasRemaining()) {
        out.put(fallBack());
      } else if (out.position() > offset) {
        return out.position() - offset;
      } else if (ended) {
        return -1;
      } else {
        refill();
      }
    }
  }

  String encoding() {
    return fellBack ? WINDOWS.name() : decoder.charset().name();
  }

  boolean fellBack() {
    return fellBack;
  }

  private char fallBack() {
    if (!guessing) {
      throw new Refusal(
          "wrong-encoding",
          Refusal.quote(file)
              + " has bytes that are not "
              + encoding()
              + ", or is cut short; save it as UTF-8, or correct the mapping's encoding.");
    }
    fellBack = true;
    return new String(new byte[] {bytes.get()}, WINDOWS).charAt(0);
  }

  private void refill() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int read = in.readNBytes(bytes.array(), bytes.position(), wanted);
    ended = read < wanted;
    bytes.position(bytes.position() + read).flip();
  }

  private @Nullable Charset shownByContent() {
    if (skipMark(0xef, 0xbb, 0xbf)) {
      return StandardCharsets.UTF_8;
    } else if (skipMark(0xff, 0xfe, 0, 0)) {
      return UTF_32LE;
    } else if (skipMark(0, 0, 0xfe, 0xff)) {
      return UTF_32BE;
    } else if (skipMark(0xff, 0xfe)) {
      return StandardCharsets.UTF_16LE;
    } else if (skipMark(0xfe, 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    // Unmarked UTF-16: in a table most characters are ASCII, whose high byte is 0.
    int pairs = Math.min(bytes.limit(), 1024) / 2;
    int lowFirst = 0;
    for (int i = 0; i < pairs; i++) {
      lowFirst += (bytes.get(2 * i + 1) == 0 ? 1 : 0) - (bytes.get(2 * i) == 0 ? 1 : 0);
    }
    if (Math.abs(lowFirst) * 2 <= pairs) {
      return null;
    }
    return lowFirst > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  /** The Unicode encodings show themselves, so stating one adds nothing. */
  private static boolean isCodePage(Charset charset) {
    return !charset.name().contains("UTF") && !charset.equals(StandardCharsets.US_ASCII);
  }

  /** Accents that are all valid UTF-8 are no accident, whatever last month's mapping says. */
  private boolean showsUtf8() {
    ByteBuffer start = bytes.duplicate();
    CharBuffer text = CharBuffer.allocate(start.remaining());
    return !StandardCharsets.UTF_8.newDecoder().decode(start, text, ended).isError()
        && text.position() < start.position();
  }

  private boolean skipMark(int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.limit() || (bytes.get(i) & 0xff) != mark[i]) {
        return false;
      }
    }
    bytes.position(mark.length);
    return true;
  }
}
