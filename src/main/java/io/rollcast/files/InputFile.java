package io.rollcast.files;

import java.nio.file.Path;

/**
 * An upload on local disk.
 *
 * @param name the user's name for it, for messages only: the format is told from the content
 */
public record InputFile(String name, Path path) {}
