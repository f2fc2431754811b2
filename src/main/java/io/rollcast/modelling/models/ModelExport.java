package io.rollcast.modelling.models;

import io.rollcast.data.macro.EconomyCopy;
import io.rollcast.platform.StoredJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A version as one file, which another Rollcast imports. */
record ModelExport(
    @Schema(allowableValues = FORMAT) @Nullable String format,
    @Nullable Integer formatVersion,
    @Nullable String checksum,
    @Schema(implementation = Map.class) @Nullable JsonNode version,
    @Schema(implementation = Map.class) @Nullable JsonNode parameters,
    @Schema(implementation = Map.class) @Nullable JsonNode economy) {

  static final String FORMAT = "rollcast-model";

  static ModelExport of(LoadedModel version, @Nullable EconomyCopy economy) {
    ModelExport unsealed =
        new ModelExport(
            FORMAT,
            ModelFormats.VERSION,
            null,
            tree(version.description()),
            StoredJson.JSON.readTree(
                ModelFormats.write(version.description().family(), version.model())),
            economy == null ? null : tree(economy));
    return new ModelExport(
        FORMAT,
        ModelFormats.VERSION,
        unsealed.digest(),
        unsealed.version,
        unsealed.parameters,
        unsealed.economy);
  }

  /**
   * Of the content, so that it survives a change of spacing, key order or the way numbers are
   * written.
   */
  String digest() {
    MessageDigest digest = StoredJson.sha256();
    Stream.of(version, parameters, economy).forEach(part -> feed(digest, part));
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void feed(MessageDigest digest, @Nullable JsonNode node) {
    if (node == null || node.isNull()) {
      feed(digest, "null");
    } else if (node.isObject()) {
      feed(digest, "object " + node.size());
      for (String name : new TreeSet<>(node.propertyNames())) {
        feed(digest, name);
        feed(digest, node.get(name));
      }
    } else if (node.isArray()) {
      feed(digest, "array " + node.size());
      node.forEach(item -> feed(digest, item));
    } else if (node.isNumber()) {
      // Adding 0 makes -0 and 0 alike.
      feed(digest, "number " + Double.doubleToLongBits(node.numberValue().doubleValue() + 0.0));
    } else {
      feed(digest, "text " + node.asString());
    }
  }

  private static void feed(MessageDigest digest, String token) {
    digest.update((token.length() + ":" + token).getBytes(StandardCharsets.UTF_8));
  }

  /** By way of text, so that the tree is the one that a reader of the file gets. */
  private static JsonNode tree(Object value) {
    return StoredJson.JSON.readTree(StoredJson.JSON.writeValueAsString(value));
  }
}
