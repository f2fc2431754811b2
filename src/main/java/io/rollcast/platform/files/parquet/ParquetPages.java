package io.rollcast.platform.files.parquet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.CRC32;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, read one at a time. */
final class ParquetPages implements PageReader {
  /** The heap that the library takes for a dictionary's entry, beside its bytes. */
  private static final int BYTES_AN_ENTRY = 40;

  private final ParquetBytes bytes;
  private final ColumnMetaData chunk;
  private long position;
  private long values;
  private long dictionaryBytes;
  private long pageBytes;

  ParquetPages(ParquetBytes bytes, ColumnMetaData chunk) {
    this.bytes = bytes;
    this.chunk = chunk;
    // Some writers give no offset for the dictionary, or 0, and start the data with it.
    long dictionary = chunk.getDictionary_page_offset();
    long data = chunk.getData_page_offset();
    position = dictionary > 0 && dictionary < data ? dictionary : data;
  }

  private record Page(PageHeader header, byte[] packed) {}

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    try {
      if (Util.readPageHeader(bytes.from(position)).getType() != PageType.DICTIONARY_PAGE) {
        return null;
      }
      Page page = nextPage();
      int entries = page.header().getDictionary_page_header().getNum_values();
      require(entries >= 0 && entries <= page.header().getUncompressed_page_size());
      dictionaryBytes = pageBytes + (long) entries * BYTES_AN_ENTRY;
      bytes.hold(dictionaryBytes - pageBytes);
      pageBytes = 0;
      return new DictionaryPage(
          unpack(page, 0, chunk.getCodec()),
          entries,
          encoding(page.header().getDictionary_page_header().getEncoding()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        Page page = nextPage();
        PageType type = page.header().getType();
        require(type != PageType.DICTIONARY_PAGE);
        if (type != PageType.INDEX_PAGE) {
          DataPage data = type == PageType.DATA_PAGE ? firstVersion(page) : secondVersion(page);
          values += data.getValueCount();
          require(data.getValueCount() >= 0 && values <= chunk.getNum_values());
          if (data.getValueCount() > 0) {
            return data;
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void release() {
    bytes.hold(-dictionaryBytes - pageBytes);
  }

  private DataPage firstVersion(Page page) throws IOException {
    DataPageHeader header = page.header().getData_page_header();
    return new DataPageV1(
        unpack(page, 0, chunk.getCodec()),
        header.getNum_values(),
        page.header().getUncompressed_page_size(),
        null,
        encoding(header.getRepetition_level_encoding()),
        encoding(header.getDefinition_level_encoding()),
        encoding(header.getEncoding()));
  }

  /** Its levels, which mark the nulls, come first and are never compressed. */
  private DataPage secondVersion(Page page) throws IOException {
    DataPageHeaderV2 header = page.header().getData_page_header_v2();
    int repetition = header.getRepetition_levels_byte_length();
    int definition = header.getDefinition_levels_byte_length();
    require(
        repetition >= 0
            && definition >= 0
            && (long) repetition + definition <= page.packed().length);
    return DataPageV2.uncompressed(
        header.getNum_rows(),
        header.getNum_nulls(),
        header.getNum_values(),
        BytesInput.from(page.packed(), 0, repetition),
        BytesInput.from(page.packed(), repetition, definition),
        encoding(header.getEncoding()),
        unpack(
            page,
            repetition + definition,
            header.isIs_compressed() ? chunk.getCodec() : CompressionCodec.UNCOMPRESSED),
        null);
  }

  private Page nextPage() throws IOException {
    InputStream in = bytes.from(position);
    BoundedInputStream counted = BoundedInputStream.builder().setInputStream(in).get();
    PageHeader header = Util.readPageHeader(counted);
    int length = header.getCompressed_page_size();
    position += counted.getCount() + length;
    require(length >= 0 && header.getUncompressed_page_size() >= 0 && position <= bytes.size());
    long size = Math.max(length, header.getUncompressed_page_size());
    bytes.hold(size - pageBytes);
    pageBytes = size;
    byte[] packed = in.readNBytes(length);
    if (header.isSetCrc()) {
      CRC32 crc = new CRC32();
      crc.update(packed);
      require((int) crc.getValue() == header.getCrc());
    }
    return new Page(header, packed);
  }

  private BytesInput unpack(Page page, int offset, CompressionCodec codec) throws IOException {
    int size = page.header().getUncompressed_page_size() - offset;
    return BytesInput.from(bytes.unpack(codec, page.packed(), offset, size));
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("A page contradicts its file");
    }
  }
}
