package io.rollcast.data.macro.downloads;

import java.time.Duration;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/**
 * Settings under {@code rollcast.macro}.
 *
 * @param sources each file's address; an empty one is left out
 * @param proxy an address, or "none"; if empty, the JVM's or the environment's
 * @param contact an email address for the User-Agent header, which BLS asks of programs
 * @param timeout for one try at one file, from the first request to its last byte
 * @param retryAfter the wait before the second try; the third and last waits four times as long
 * @param size the most that one file may take
 */
@ConfigurationProperties("rollcast.macro")
public record DownloadSettings(
    Map<Publication, String> sources,
    String proxy,
    String contact,
    Duration timeout,
    Duration retryAfter,
    DataSize size) {}
