package io.rollcast.data.macro.downloads;

import java.time.Duration;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/**
 * Settings under {@code rollcast.macro}.
 *
 * @param sources each file's address, which may be that of your own mirror. An empty one leaves the
 *     file out, with a warning
 * @param proxy {@code http://host:port}, {@code http://user:password@host:port} or {@code none}. If
 *     empty, Java's {@code https.proxyHost} is used, or else {@code HTTPS_PROXY} or {@code
 *     ALL_PROXY} with {@code NO_PROXY}. Java sends the password for an HTTPS address only if it is
 *     started with {@code -Djdk.http.auth.tunneling.disabledSchemes=}
 * @param contact your email address, sent to each publisher in {@code User-Agent}. BLS refuses
 *     programs that give none
 * @param timeout for one try at one file, from the first request to its last byte. Five redirects
 *     are followed, and none from HTTPS to HTTP
 * @param retryAfter after a timeout, a broken connection or a busy server, the wait before a second
 *     try. A third and last waits four times as long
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
