package io.rollcast.apps.cli;

import io.rollcast.engine.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads YAML as a request's JSON. Each value's type is its field's, and is never guessed from how
 * it looks: YAML alone would make the loan 007 the number 7, the status NO false and 010 eight.
 */
final class YamlReader {
  private static final int MOST_BYTES = 2_000_000;

  /** Aliases let a small file stand for far more than this. */
  private static final int MOST_VALUES = 500_000;

  private static final int MOST_CHARACTERS = 8_000_000;

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]{1,40}(\\.[0-9]{0,40})?|\\.[0-9]{1,40})([eE][-+]?[0-9]{1,2})?");

  /** With a decimal point or a second comma, the commas can only mark thousands. */
  private static final Pattern GROUPED =
      Pattern.compile("-?[1-9][0-9]{0,2}(,[0-9]{3})(\\.[0-9]+|(,[0-9]{3}){1,5}(\\.[0-9]+)?)");

  private final Path file;
  private final Map<Class<?>, Class<?>> alsoTakes;
  private int values;
  private long characters;

  /** A record that is a key of {@code alsoTakes} may have the fields of its value too. */
  YamlReader(Path file, Map<Class<?>, Class<?>> alsoTakes) {
    this.file = file;
    this.alsoTakes = alsoTakes;
  }

  /** The file may have the fields of any of these records. */
  ObjectNode read(List<Class<?>> records) throws IOException {
    Node root;
    try {
      root = new Yaml().compose(new StringReader(text()));
    } catch (MarkedYAMLException e) {
      throw invalid(
          file
              + (e.getProblemMark() == null ? "" : ", line " + (e.getProblemMark().getLine() + 1))
              + ", is not YAML: "
              + (e.getContext() == null ? "" : e.getContext() + ", ")
              + e.getProblem()
              + ". Indent with ordinary spaces, and put quotes around text that has a colon or"
              + " starts with a symbol.");
    } catch (YAMLException e) {
      throw invalid(file + " cannot be read as YAML: " + e.getMessage() + ".");
    }
    return root == null || root.getTag().equals(Tag.NULL)
        ? NODES.objectNode()
        : record(root, "", records);
  }

  /** Windows editors start UTF-8 with a byte-order mark, and PowerShell writes UTF-16. */
  private String text() throws IOException {
    if (Files.size(file) > MOST_BYTES) {
      throw invalid(file + " is over 2 MB, which is the limit for assumptions.");
    }
    byte[] bytes = Files.readAllBytes(file);
    boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    try {
      return (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString()
          .replace("\uFEFF", "");
    } catch (CharacterCodingException e) {
      throw invalid(file + " is not Unicode text. Save it as UTF-8.");
    }
  }

  private JsonNode value(Node node, String path, Type type) {
    if (++values > MOST_VALUES) {
      throw invalid(file + " stands for over 500,000 values, which is the limit.");
    }
    if (node instanceof ScalarNode scalar) {
      count(scalar);
    }
    if (!node.getTag().startsWith(Tag.PREFIX)) {
      throw fault(node, path + " starts with !, which YAML takes as a tag. Put it in quotes.");
    }
    if (node instanceof ScalarNode scalar && scalar.isPlain() && scalar.getValue().isEmpty()) {
      throw fault(node, path + " has no value. Write one after its colon, or take the line out.");
    }
    if (type instanceof ParameterizedType generic) {
      Type[] of = generic.getActualTypeArguments();
      return of.length == 1 ? list(node, path, of[0]) : object(node, path, name -> of[1], null);
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isRecord()) {
      Class<?> more = alsoTakes.get(plain);
      return record(node, path, more == null ? List.of(plain) : List.of(plain, more));
    }
    if (!(node instanceof ScalarNode scalar)) {
      throw fault(node, path + " must be one value. If it is text, put it in quotes.");
    }
    if (plain == Boolean.class || plain == boolean.class) {
      return flag(scalar, path);
    }
    return Number.class.isAssignableFrom(plain) || plain.isPrimitive()
        ? number(scalar, path, plain != Double.class && plain != double.class)
        : NODES.stringNode(scalar.getValue());
  }

  private void count(ScalarNode text) {
    characters += text.getValue().length();
    if (characters > MOST_CHARACTERS) {
      throw invalid(file + " stands for over 8,000,000 characters, which is the limit.");
    }
  }

  private ObjectNode record(Node node, String path, List<Class<?>> records) {
    Map<String, Type> fields = new TreeMap<>();
    for (Class<?> record : records) {
      for (RecordComponent field : record.getRecordComponents()) {
        fields.putIfAbsent(field.getName(), field.getGenericType());
      }
    }
    return object(node, path, fields::get, fields.keySet());
  }

  /** {@code fields} is null for a map, whose names are the user's. */
  private ObjectNode object(
      Node node,
      String path,
      Function<String, @Nullable Type> types,
      @Nullable Set<String> fields) {
    if (!(node instanceof MappingNode mapping)) {
      throw fault(
          node,
          (path.isEmpty() ? "The file" : path)
              + " must hold lines such as name: value, with a space after the colon.");
    }
    ObjectNode object = NODES.objectNode();
    Set<String> seen = new HashSet<>();
    for (NodeTuple entry : mapping.getValue()) {
      if (!(entry.getKeyNode() instanceof ScalarNode key) || key.getTag().equals(Tag.MERGE)) {
        throw fault(entry.getKeyNode(), "A name must be text; lists and << are not read as names.");
      }
      count(key);
      String name = key.getValue();
      String inner = path.isEmpty() ? name : path + "." + name;
      Type type = types.apply(name);
      if (type == null) {
        throw fault(key, unknown(inner, name, fields == null ? Set.of() : fields));
      }
      if (!seen.add(name)) {
        throw fault(key, inner + " is given twice. Keep one.");
      }
      if (fields == null || !isNull(entry.getValueNode())) {
        object.set(name, value(entry.getValueNode(), inner, type));
      }
    }
    return object;
  }

  private static boolean isNull(Node node) {
    return node instanceof ScalarNode scalar
        && scalar.getTag().equals(Tag.NULL)
        && !scalar.getValue().isEmpty();
  }

  private static String unknown(String path, String name, Set<String> fields) {
    String bare = name.replaceAll("[^A-Za-z0-9]", "");
    return Refusal.quote(path)
        + " is not a field. "
        + fields.stream()
            .filter(bare::equalsIgnoreCase)
            .findFirst()
            .map(field -> "Write it as " + field + ", and indent with ordinary spaces.")
            .orElse("The fields here are: " + String.join(", ", fields) + ".");
  }

  private ArrayNode list(Node node, String path, Type element) {
    if (!(node instanceof SequenceNode sequence)) {
      throw fault(
          node,
          path + " must be a list: [one, another], or lines that start with a dash and a space.");
    }
    ArrayNode list = NODES.arrayNode();
    for (Node item : sequence.getValue()) {
      list.add(value(item, path + "[" + list.size() + "]", element));
    }
    return list;
  }

  private JsonNode flag(ScalarNode node, String path) {
    return switch (node.getValue().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> NODES.booleanNode(true);
      case "false", "no", "off" -> NODES.booleanNode(false);
      default ->
          throw fault(
              node, path + " is " + Refusal.quote(node.getValue()) + "; write true or false.");
    };
  }

  private JsonNode number(ScalarNode node, String path, boolean whole) {
    BigDecimal number = decimal(node.getValue());
    if (number == null || (whole && number.stripTrailingZeros().scale() > 0)) {
      throw fault(
          node,
          path
              + " is "
              + Refusal.quote(node.getValue())
              + (whole
                  ? "; write a whole number, such as 24."
                  : "; write a plain number, such as 1250.75 or 0.35, with no comma, currency or"
                      + " percent sign."));
    }
    return whole ? NODES.numberNode(number.toBigInteger()) : NODES.numberNode(number);
  }

  /** Null unless the text can mean only one number. */
  static @Nullable BigDecimal decimal(String text) {
    String digits = GROUPED.matcher(text).matches() ? text.replace(",", "") : text;
    return NUMBER.matcher(digits).matches() ? new BigDecimal(digits) : null;
  }

  private Failure fault(Node node, String detail) {
    return invalid(file + ", line " + (node.getStartMark().getLine() + 1) + ": " + detail);
  }

  private static Failure invalid(String detail) {
    return new Failure("invalid-assumptions", detail);
  }
}
