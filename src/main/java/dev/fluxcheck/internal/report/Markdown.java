package dev.fluxcheck.internal.report;

import dev.fluxcheck.internal.limits.BadInput;
import dev.fluxcheck.internal.notation.Coordinates;
import dev.fluxcheck.internal.notation.MathMl;
import dev.fluxcheck.internal.notation.Parser;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Renders a lesson. Raw HTML stays text, links may use only http, https and mailto, and an image
 * becomes its description, since pages load nothing. A form between dollar signs is typeset.
 */
final class Markdown {
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder()
          .escapeHtml(true)
          .sanitizeUrls(true)
          .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
          .nodeRendererFactory(Formulas::new)
          .build();

  private Markdown() {}

  static String render(String text) {
    // Inside a formula, * multiplies and \ starts a command; Markdown must see neither.
    String guarded =
        Pattern.compile("\\$[^$\\n`]+\\$")
            .matcher(text)
            .replaceAll(
                formula ->
                    Matcher.quoteReplacement(formula.group().replaceAll("[\\\\*_<\\[]", "\\\\$0")));
    return RENDERER.render(org.commonmark.parser.Parser.builder().build().parse(guarded));
  }

  private record Formulas(HtmlNodeRendererContext context) implements NodeRenderer {
    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
      return Set.of(Text.class, Image.class);
    }

    @Override
    public void render(Node node) {
      if (!(node instanceof Text text)) {
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
          context.render(child);
        }
        return;
      }
      String[] parts = text.getLiteral().split("\\$", -1);
      for (int i = 0; i < parts.length; i++) {
        if (i % 2 == 1 && i + 1 < parts.length) {
          context.getWriter().raw(typeset(parts[i]));
        } else {
          context.getWriter().text((i % 2 == 1 ? "$" : "") + parts[i]);
        }
      }
    }

    private static String typeset(String formula) {
      try {
        return MathMl.form(Parser.form(formula, Coordinates.infer(List.of(formula), 0)), false);
      } catch (BadInput e) {
        return Html.escape("$" + formula + "$");
      }
    }
  }
}
