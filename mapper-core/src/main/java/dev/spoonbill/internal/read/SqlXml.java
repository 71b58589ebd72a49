package dev.spoonbill.internal.read;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.definition.SqlNode;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.internal.xml.Content;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.internal.xml.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the dynamic SQL tags, once includes and load-time variables are in place. */
public final class SqlXml {
  private static final Map<String, Set<String>> TAGS =
      Map.ofEntries(
          Map.entry("if", Set.of("test")),
          Map.entry("when", Set.of("test")),
          Map.entry("otherwise", Set.of()),
          Map.entry("choose", Set.of()),
          Map.entry("where", Set.of()),
          Map.entry("set", Set.of()),
          Map.entry("trim", Attributes.names("prefix prefixOverrides suffix suffixOverrides")),
          Map.entry(
              "foreach", Attributes.names("collection nullable item index open separator close")),
          Map.entry("bind", Set.of("name", "value")));
  private static final List<String> CONJUNCTIONS =
      List.of("AND ", "OR ", "AND\n", "OR\n", "AND\r", "OR\r", "AND\t", "OR\t");

  private final boolean inScript;

  private SqlXml(boolean inScript) {
    this.inScript = inScript;
  }

  public static List<SqlNode> read(List<Content> content) {
    return new SqlXml(false).nodes(content);
  }

  /**
   * Reads a {@code <script>}. MyBatis checks none against a grammar, so a mistake is only a
   * warning.
   */
  public static List<SqlNode> readScript(List<Content> content) {
    return new SqlXml(true).nodes(content);
  }

  private List<SqlNode> nodes(List<Content> content) {
    List<SqlNode> nodes = new ArrayList<>(content.size());
    for (Content item : content) {
      if (item instanceof Element element && element.name().equals("otherwise")) {
        nodes.addAll(nodes(checked(element).content()));
      } else if (item instanceof Element element) {
        nodes.add(tag(checked(element)));
      } else if (item instanceof Text text) {
        nodes.add(new SqlNode.Sql(text.value(), text.location()));
      }
    }
    return nodes;
  }

  private Element checked(Element element) {
    Set<String> allowed = TAGS.get(element.name());
    if (allowed == null) {
      List<String> known = new ArrayList<>(TAGS.keySet());
      known.addAll(List.of("include", "selectKey"));
      known.remove(element.name());
      String hint = Spelling.suggest(element.name(), known);
      throw element.location().error("<" + element.name() + "> cannot stand here in SQL." + hint);
    }
    try {
      element.allowAttributes(allowed);
    } catch (BuilderException mistake) {
      failOrWarn(mistake, "It has no effect.");
    }
    return element;
  }

  /** An empty expression fails only the calls that reach it. */
  private String requiredAttribute(Element element, String attribute) {
    try {
      return element.attributes().containsKey(attribute)
          ? Objects.toString(element.optional(attribute), "")
          : element.required(attribute);
    } catch (BuilderException mistake) {
      failOrWarn(mistake, "A call that reaches it will fail.");
      return "";
    }
  }

  private @Nullable Boolean nullable(Element loop) {
    Attributes attributes = new Attributes(loop, null, loop.attributes().keySet());
    return (inScript && attributes.text("nullable") != null)
        ? Boolean.valueOf(MapperWarnings.flag(attributes, "nullable"))
        : attributes.flag("nullable");
  }

  private void failOrWarn(BuilderException mistake, String consequence) {
    if (!inScript) {
      throw mistake;
    }
    MapperWarnings.warn(mistake, consequence);
  }

  private SqlNode tag(Element element) {
    Location location = element.location();
    Map<String, String> verbatim = element.attributes();
    return switch (element.name()) {
      case "choose" -> choose(element);
      case "where" ->
          new SqlNode.Trim(
              "WHERE", CONJUNCTIONS, null, List.of(), nodes(element.content()), location);
      case "set" ->
          new SqlNode.Trim(
              "SET", List.of(","), null, List.of(","), nodes(element.content()), location);
      case "trim" ->
          new SqlNode.Trim(
              verbatim.get("prefix"),
              overrides(verbatim.get("prefixOverrides")),
              verbatim.get("suffix"),
              overrides(verbatim.get("suffixOverrides")),
              nodes(element.content()),
              location);
      case "foreach" ->
          new SqlNode.ForEach(
              requiredAttribute(element, "collection"),
              nullable(element),
              element.optional("item"),
              element.optional("index"),
              verbatim.get("open"),
              verbatim.get("separator"),
              verbatim.get("close"),
              nodes(element.content()),
              location);
      case "bind" -> {
        MapperWarnings.warnOfIgnoredText(element);
        yield new SqlNode.Bind(
            requiredAttribute(element, "name"), requiredAttribute(element, "value"), location);
      }
      default -> condition(element);
    };
  }

  private SqlNode.If condition(Element element) {
    return new SqlNode.If(
        requiredAttribute(element, "test"), nodes(element.content()), element.location());
  }

  private SqlNode choose(Element element) {
    List<SqlNode.If> branches = new ArrayList<>();
    List<SqlNode> otherwise = null;
    MapperWarnings.warnOfIgnoredText(element);
    for (Element child : element.children()) {
      switch (child.name()) {
        case "when", "if" -> branches.add(condition(checked(child)));
        case "otherwise" -> {
          if (otherwise != null) {
            throw child.location().error("<choose> has only one <otherwise>.");
          }
          otherwise = nodes(checked(child).content());
        }
        default ->
            failOrWarn(
                checked(child).unexpected("choose", List.of("when", "otherwise")),
                "It has no effect.");
      }
    }
    return new SqlNode.Choose(
        branches, otherwise == null ? List.of() : otherwise, element.location());
  }

  private static List<String> overrides(@Nullable String list) {
    return list == null
        ? List.of()
        : Arrays.stream(list.split("\\|", -1)).filter(word -> !word.isEmpty()).toList();
  }
}
