package io.rollcast.apps.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** One page of the manual, as HTML to show and as sections to search. */
record ManualPage(String title, String html, List<Section> sections) {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder()
          .extensions(EXTENSIONS)
          .escapeHtml(true)
          .attributeProviderFactory(context -> ManualPage::focusable)
          .build();

  /**
   * What stands under one heading.
   *
   * @param passages each paragraph, item of a list and row of a table, as plain text
   */
  record Section(String address, String page, String heading, List<String> passages) {}

  /** The Markdown must start with its title. */
  static ManualPage of(String address, String markdown) {
    Node document = PARSER.parse(markdown);
    String title = text(Objects.requireNonNull(document.getFirstChild()));
    IdGenerator anchors = IdGenerator.builder().build();
    List<Section> sections = new ArrayList<>();
    List<String> passages = new ArrayList<>();
    for (Node block : children(document)) {
      if (block instanceof Heading) {
        String heading = text(block);
        passages = new ArrayList<>();
        sections.add(
            new Section(address + "#" + anchors.generateId(heading), title, heading, passages));
      } else {
        passages.addAll(parts(block).stream().map(ManualPage::text).toList());
      }
    }
    return new ManualPage(title, RENDERER.render(document), sections);
  }

  private static List<Node> parts(Node block) {
    if (block instanceof TableBlock) {
      return children(block).stream().skip(1).flatMap(body -> children(body).stream()).toList();
    }
    return block instanceof ListBlock ? children(block) : List.of(block);
  }

  private static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }

  private static String text(Node node) {
    StringBuilder text = new StringBuilder();
    node.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Text words) {
            text.append(words.getLiteral());
          }

          @Override
          public void visit(Code code) {
            text.append(code.getLiteral());
          }

          @Override
          public void visit(FencedCodeBlock code) {
            text.append(code.getLiteral());
          }

          @Override
          public void visit(SoftLineBreak lineBreak) {
            text.append(' ');
          }

          @Override
          public void visit(CustomNode cell) {
            text.append(text.isEmpty() || cell.getFirstChild() == null ? "" : " · ");
            visitChildren(cell);
          }
        });
    return text.toString().strip();
  }

  /** Wide tables and code scroll sideways, which the keyboard can do only where it can go. */
  private static void focusable(Node node, String tag, Map<String, String> attributes) {
    if (tag.equals("pre") || tag.equals("table")) {
      attributes.put("tabindex", "0");
    }
  }
}
