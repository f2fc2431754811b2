package io.rollcast.platform.files;

import java.nio.file.Path;
import java.util.function.LongConsumer;

/**
 * An upload on local disk.
 *
 * @param name the user's name for it, for messages only: the format is told from the content
 * @param reserve is told of the bytes about to be unpacked beside it, and refuses if there is no
 *     room
 */
public record InputFile(String name, Path path, LongConsumer reserve) {
  public InputFile(String name, Path path) {
    this(name, path, bytes -> {});
  }
}
