package io.rollcast.data.datasets.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkSorterTest {
  /** The smallest budget makes more runs than are merged at once. */
  @ParameterizedTest
  @ValueSource(longs = {500, 20_000, 10_000_000})
  void sortsStablyWhateverFitsInMemory(long memory, @TempDir Path directory) {
    List<ChunkSorter.Chunk> chunks =
        new Random(1)
            .ints(900, 0, 400)
            .mapToObj(key -> new ChunkSorter.Chunk("k" + key, new byte[4]))
            .toList();
    IntStream.range(0, chunks.size())
        .forEach(i -> ByteBuffer.wrap(chunks.get(i).bytes()).putInt(i));
    ChunkSorter sorter = new ChunkSorter(directory, memory, () -> {});
    List<ChunkSorter.Chunk> sorted = new ArrayList<>();

    chunks.forEach(sorter::add);
    sorter.drain(sorted::add);

    assertThat(sorted)
        .usingRecursiveComparison()
        .isEqualTo(chunks.stream().sorted(Comparator.comparing(ChunkSorter.Chunk::key)).toList());
    assertThat(directory).isEmptyDirectory();
  }
}
