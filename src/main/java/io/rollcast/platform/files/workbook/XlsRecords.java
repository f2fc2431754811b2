package io.rollcast.platform.files.workbook;

import io.rollcast.platform.files.archive.Unpacker;
import java.io.IOException;
import java.security.GeneralSecurityException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.DocumentEntry;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the records of an .xls workbook ([MS-XLS] 2.1). They come in sections: the
 * workbook's own, and then one for each sheet. It holds nothing that needs closing.
 */
final class XlsRecords {
  /** The bytes of a workbook's records, with their key if they are enciphered. */
  record Stream(String file, DocumentEntry entry, @Nullable EncryptionInfo cipher) {
    /** Excel enciphers a workbook that is merely protected too, under a password that all know. */
    static Stream of(String file, DocumentEntry entry) throws IOException {
      Stream plain = new Stream(file, entry, null);
      XlsRecords records = XlsRecords.of(plain);
      if (records.startSection().getVersion() != BOFRecord.VERSION) {
        throw XlsTable.tooOld(file);
      }
      for (int i = 0; i < 2 && records.next(); i++) { // a mark of write protection may come first
        if (records.type() == FilePassRecord.sid) {
          try {
            EncryptionInfo cipher = new FilePassRecord(records.in()).getEncryptionInfo();
            if (cipher.getDecryptor().verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
              return new Stream(file, entry, cipher);
            }
          } catch (GeneralSecurityException | RuntimeException unknownCipher) {
            throw XlsTable.hasPassword(file);
          }
          throw XlsTable.hasPassword(file);
        }
      }
      return plain;
    }
  }

  private final Stream stream;
  private final DocumentInputStream bytes;
  private final RecordInputStream in;
  private boolean started;

  private XlsRecords(Stream stream, int offset) throws IOException {
    this.stream = stream;
    bytes = new DocumentInputStream(stream.entry());
    bytes.skipNBytes(offset);
    EncryptionInfo cipher = stream.cipher();
    in = new RecordInputStream(bytes, cipher == null ? null : cipher.copy(), 0);
  }

  static XlsRecords of(Stream stream) throws IOException {
    return new XlsRecords(stream, 0);
  }

  /** Just before the section that has this number, from 0, and this {@link #sectionOffset}. */
  static XlsRecords before(Stream stream, int section, int offset) throws IOException {
    if (stream.cipher() == null) {
      return new XlsRecords(stream, offset);
    }
    XlsRecords records = of(stream); // the cipher can only start at the beginning
    for (int i = 0; i < section; i++) {
      records.startSection();
      while (records.next()) {
        records.in.readRemainder();
      }
    }
    return records;
  }

  BOFRecord startSection() {
    advance();
    if (type() != BOFRecord.sid) {
      throw Unpacker.damaged(stream.file());
    }
    return new BOFRecord(in);
  }

  /** Where the next section starts, in bytes. Ask before the first, or at the end of one. */
  int sectionOffset() {
    return stream.entry().getSize() - bytes.available();
  }

  /** Moves to the section's next record, past any chart that is set in it; false at its end. */
  boolean next() {
    for (int depth = 0; ; ) {
      advance();
      if (type() == BOFRecord.sid) {
        depth++;
      } else if (depth == 0) {
        return type() != EOFRecord.sid;
      } else if (type() == EOFRecord.sid) {
        depth--;
      }
    }
  }

  private void advance() {
    if (started) {
      in.readRemainder();
    }
    started = true;
    if (!in.hasNextRecord()) {
      throw Unpacker.damaged(stream.file());
    }
    in.nextRecord();
  }

  short type() {
    return in.getSid();
  }

  /** The current record's content, for POI's class of that type to read. */
  RecordInputStream in() {
    return in;
  }

  double fraction() {
    return (double) sectionOffset() / Math.max(1, stream.entry().getSize());
  }
}
