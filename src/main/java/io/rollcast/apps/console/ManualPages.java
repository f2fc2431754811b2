package io.rollcast.apps.console;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.resource.PathResourceResolver;
import org.springframework.web.servlet.resource.ResourceResolverChain;

/**
 * Serves the README and the docs at their own paths, as web pages, so that their links to one
 * another work as they stand. {@code /docs/search?q=} searches them.
 */
final class ManualPages extends PathResourceResolver {
  private static final String FOLDER = "/manual/";

  /** By address. They are read when one is first asked for, and cost a start nothing. */
  private static final Supplier<Map<String, ManualPage>> PAGES =
      SingletonSupplier.of(ManualPages::read);

  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s · Rollcast</title>
      <link rel="icon" href="/console/icon.svg">
      <link rel="stylesheet" href="/console/styles/base.css">
      <link rel="stylesheet" href="/console/styles/manual.css">
      <link rel="stylesheet" href="/console/styles/dark.css">
      <script src="/console/theme.js"></script>
      </head>
      <body>
      <header><nav aria-label="Manual"><a href="/">Rollcast</a><a href="/docs/README.md">Contents</a>\
      <a href="/docs/glossary.md">Glossary</a><a href="/docs/README.md#reference">Reference</a>\
      <a href="/swagger-ui.html">Try the API</a>
      <form role="search" action="/docs/search"><input type="search" name="q" value="%s" maxlength="%d" \
      aria-label="Search the manual" required><button>Search</button></form></nav></header>
      <main>
      %s</main>
      </body>
      </html>
      """;

  private final String prefix;

  /** Takes the address that paths are relative to. */
  ManualPages(String prefix) {
    this.prefix = prefix;
  }

  @Override
  protected @Nullable Resource resolveResourceInternal(
      @Nullable HttpServletRequest request,
      String path,
      List<? extends Resource> locations,
      ResourceResolverChain chain) {
    if (request != null && path.equals("search")) {
      String query = Objects.requireNonNullElse(request.getParameter("q"), "");
      return html(
          "Search", query, "<h1>Search</h1>\n" + ManualSearch.results(PAGES.get().values(), query));
    }
    if (!path.endsWith(".md")) {
      return super.resolveResourceInternal(request, path, locations, chain);
    }
    ManualPage page = PAGES.get().get(StringUtils.applyRelativePath(prefix, path));
    return page == null ? null : html(page.title(), "", page.html());
  }

  private static Map<String, ManualPage> read() {
    Map<String, ManualPage> pages = new TreeMap<>();
    try {
      for (Resource file :
          new PathMatchingResourcePatternResolver(ManualPages.class.getClassLoader())
              .getResources("classpath:" + FOLDER + "**/*.md")) {
        String url = file.getURL().toString();
        String address = "/" + url.substring(url.lastIndexOf(FOLDER) + FOLDER.length());
        pages.put(address, ManualPage.of(address, file.getContentAsString(StandardCharsets.UTF_8)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pages;
  }

  private static Resource html(String title, String query, String body) {
    String page =
        PAGE.formatted(
            ManualSearch.escape(title),
            ManualSearch.escape(query),
            ManualSearch.LONGEST_QUERY,
            body);
    return new ByteArrayResource(page.getBytes(StandardCharsets.UTF_8)) {
      /** The content type goes by this. */
      @Override
      public String getFilename() {
        return "page.html";
      }
    };
  }
}
