package io.rollcast.apps.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.web.servlet.resource.PathResourceResolver;
import org.springframework.web.util.HtmlUtils;

/**
 * Serves the README and the docs at their own paths, as web pages, so that their links to one
 * another work as they stand.
 */
final class ManualPages extends PathResourceResolver {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder()
          .extensions(EXTENSIONS)
          .escapeHtml(true)
          .attributeProviderFactory(context -> ManualPages::focusable)
          .build();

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
      <a href="/docs/glossary.md">Glossary</a><a href="/swagger-ui.html">API reference</a></nav></header>
      <main>
      %s</main>
      </body>
      </html>
      """;

  @Override
  protected @Nullable Resource getResource(String path, Resource location) throws IOException {
    Resource found = super.getResource(path, location);
    if (found == null || !path.endsWith(".md")) {
      return found;
    }
    Node document = PARSER.parse(found.getContentAsString(StandardCharsets.UTF_8));
    String title = TextContentRenderer.builder().build().render(document.getFirstChild());
    String page = PAGE.formatted(HtmlUtils.htmlEscape(title, "UTF-8"), RENDERER.render(document));
    return new ByteArrayResource(page.getBytes(StandardCharsets.UTF_8)) {
      /** The content type goes by this. */
      @Override
      public String getFilename() {
        return "page.html";
      }
    };
  }

  /** Wide tables and code scroll sideways, which the keyboard can do only where it can go. */
  private static void focusable(Node node, String tag, Map<String, String> attributes) {
    if (tag.equals("pre") || tag.equals("table")) {
      attributes.put("tabindex", "0");
    }
  }
}
