package io.rollcast.data.macro.downloads;

import io.rollcast.data.macro.formats.MacroContent;
import io.rollcast.data.macro.formats.MacroFiles;
import io.rollcast.data.macro.formats.MacroReading;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Downloads and reads every source that has an address. If one fails, they all do. */
@Component
public class Downloads {
  private final DownloadSettings settings;

  Downloads(DownloadSettings settings) {
    this.settings = settings;
  }

  /** Refuses settings that name no source, or one by something that is not an address. */
  public void check() {
    addresses();
  }

  public MacroContent fetch(Path directory, Progress progress) throws IOException {
    Map<Publication, URI> addresses = addresses();
    Downloader downloader =
        new Downloader(settings, new Proxies(settings.proxy(), System.getenv()));
    List<PublishedSeries> series = new ArrayList<>();
    Map<String, List<String>> divisions = new TreeMap<>();
    List<MacroReading> readings = new ArrayList<>();
    Map<URI, MacroContent> fetched = new HashMap<>();
    for (Publication source : Publication.values()) {
      URI address = addresses.get(source);
      if (address == null) {
        Warning why = MacroMessage.NOT_DOWNLOADED.say(source.setting());
        readings.add(new MacroReading(source.file, "skipped", 0, List.of(why)));
        continue;
      }
      double done = (double) source.ordinal() / Publication.values().length;
      Runnable check = () -> progress.report(done, "Downloading " + source.title);
      Path file = directory.resolve(source.file);
      try {
        check.run();
        MacroContent whole = fetched.get(address);
        if (whole == null) {
          downloader.fetch(address, file, check);
          whole = read(source, file, check);
          fetched.put(address, whole);
        }
        MacroContent content = partFor(source, whole);
        series.addAll(content.series());
        divisions.putAll(content.divisions());
        readings.addAll(content.files());
      } catch (DownloadFailure failure) {
        throw refusal(source, address, failure);
      }
    }
    return new MacroContent(series, divisions, List.of(), readings, List.of());
  }

  private Map<Publication, URI> addresses() {
    Map<Publication, URI> addresses = new EnumMap<>(Publication.class);
    for (Publication source : Publication.values()) {
      String text = settings.sources().getOrDefault(source, "");
      URI address = Downloader.address(null, text);
      if (address != null) {
        addresses.put(source, address);
      } else if (!text.isBlank()) {
        throw new Refusal(
            "invalid-setting",
            source.setting()
                + " is not an http or https address without a password. Correct it, or set it"
                + " empty to do without "
                + source.title
                + ".");
      }
    }
    if (addresses.isEmpty()) {
      throw new Refusal(
          "refresh-not-configured",
          "Every address under rollcast.macro.sources is empty. Set them, or send the files to"
              + " POST /macro/imports.");
    }
    return addresses;
  }

  private static MacroContent read(Publication source, Path file, Runnable check)
      throws DownloadFailure, IOException {
    try (InputStream in = Files.newInputStream(file)) {
      if (new String(in.readNBytes(1024), StandardCharsets.UTF_8).matches("(?s)\ufeff?\\s*<.*")) {
        throw new DownloadFailure(
            "A web page came in place of the file, such as an error page or a proxy's notice.");
      }
    }
    try {
      return MacroFiles.read(
          List.of(new InputFile(source.file, file)), FileLimits.DEFAULT, fraction -> check.run());
    } catch (Refusal unreadable) {
      throw new DownloadFailure("What came cannot be read: " + unreadable.detail());
    }
  }

  /**
   * BLS's file of national series is over the limit of size, and its API gives ten years at a time.
   * So the nation may be added up from the table of states.
   */
  private static MacroContent partFor(Publication source, MacroContent whole)
      throws DownloadFailure {
    MacroContent content = whole;
    if (source == Publication.NATIONAL_UNEMPLOYMENT && !source.isIn(whole)) {
      int values = whole.totals().stream().mapToInt(total -> total.values().length).sum();
      MacroReading reading =
          new MacroReading(
              source.file, "bls", values, List.of(MacroMessage.NATION_FROM_STATES.say()));
      content = new MacroContent(whole.totals(), Map.of(), List.of(), List.of(reading), List.of());
    }
    if (!source.isIn(content)) {
      throw new DownloadFailure("The file that came holds other series.");
    }
    return content;
  }

  /** The query is left out, since a mirror's may hold a key. */
  private static Refusal refusal(Publication source, URI address, DownloadFailure failure) {
    return new HttpRefusal(
        HttpStatus.BAD_GATEWAY,
        "download-failed",
        "Nothing was imported, because "
            + source.title
            + " did not come from "
            + address.getScheme()
            + "://"
            + address.getRawAuthority()
            + address.getRawPath()
            + ". "
            + failure.reason
            + " You can also try again later, change "
            + source.setting()
            + " (empty leaves it out), or download the files in a browser and send them to POST"
            + " /macro/imports.");
  }
}
