package io.rollcast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The links of the README and the manual lead somewhere. Other sites are not called. */
class DocsLinksTest {
  private static final Path DOCS = Path.of("docs");
  private static final Path CONTENTS = DOCS.resolve("README.md");

  private static final Pattern FENCED = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern CODE = Pattern.compile("(?s)(`+).+?\\1");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)\\s]+)[^)]*\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.+)$");
  private static final Pattern SCHEME = Pattern.compile("[a-z]+:");
  private static final Map<Path, Set<String>> ANCHORS = new HashMap<>();

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    List<String> broken = new ArrayList<>(broken(Path.of("README.md")));
    for (Path page : pages()) {
      broken.addAll(broken(page));
    }
    assertThat(broken).isEmpty();
  }

  /** Comments, messages and scripts name a page as docs/NAME.md. */
  @Test
  void everyPageThatOtherFilesNameIsThere() throws IOException {
    Pattern named = Pattern.compile("docs/([\\w/-]+\\.md(?:#[\\w-]+)?)");
    List<String> broken = new ArrayList<>();
    for (String root :
        List.of(
            "src/main",
            "src/spark",
            "src/dist",
            ".ci",
            "helm",
            "benchmark",
            "reference",
            "samples",
            "Dockerfile",
            "docker-compose.yml")) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String text = Files.readString(file, StandardCharsets.ISO_8859_1);
          for (var link : named.matcher(text).results().toList()) {
            if (!resolves(CONTENTS, link.group(1))) {
              broken.add(file + ": " + link.group());
            }
          }
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theContentsListEveryPage() throws IOException {
    assertThat(links(CONTENTS))
        .containsAll(
            pages().stream()
                .filter(page -> !page.equals(CONTENTS))
                .map(page -> DOCS.relativize(page).toString().replace('\\', '/'))
                .toList());
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            """
            # One loan's `own` rate (WARM)
            ## Twice
            ## Twice
            [good](#one-loans-own-rate-warm) [good](a.md#twice-1) [site](https://example.com/x)
            `[code](nothing.md)` ![picture](gone.svg) [`heading`](a.md#comment)
            ```sh
            # Comment
            ```
            """);

    assertThat(broken(page)).containsExactly(page + ": gone.svg", page + ": a.md#comment");
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(DOCS)) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  private static List<String> broken(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : links(page)) {
      if (!resolves(page, link)) {
        broken.add(page + ": " + link);
      }
    }
    return broken;
  }

  private static boolean resolves(Path page, String link) throws IOException {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    if (parts.length == 2 && Files.exists(target) && !ANCHORS.containsKey(target)) {
      ANCHORS.put(target, anchors(target));
    }
    return Files.exists(target)
        && (parts.length == 1 || ANCHORS.getOrDefault(target, Set.of()).contains(parts[1]));
  }

  private static List<String> links(Path page) throws IOException {
    return LINK.matcher(CODE.matcher(prose(page)).replaceAll(""))
        .results()
        .map(link -> link.group(1))
        .filter(link -> !SCHEME.matcher(link).lookingAt())
        .toList();
  }

  /** By GitHub's rule: lower case, no punctuation, hyphens for spaces, and repeats numbered. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (var heading : HEADING.matcher(prose(page)).results().toList()) {
      String name =
          heading
              .group(1)
              .strip()
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N}_ -]", "")
              .replace(' ', '-');
      String anchor = name;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = name + "-" + repeat;
      }
    }
    return anchors;
  }

  private static String prose(Path page) throws IOException {
    return FENCED.matcher(Files.readString(page)).replaceAll("");
  }
}
