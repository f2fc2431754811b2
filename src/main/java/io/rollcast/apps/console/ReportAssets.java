package io.rollcast.apps.console;

import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.core.io.ClassPathResource;

/**
 * The script and styles that go inside the printable report, and the policy that admits only them.
 * A file opened from disk cannot import modules, so the console's are joined into one script.
 */
record ReportAssets(String script, String styles, String policy) {
  private static final String ECHARTS =
      "META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (\\{[\\w, ]+\\}) from '([^']+)';$");
  private static final Pattern EXPORT = Pattern.compile("(?m)^export ((?:const|function) (\\w+))");
  private static final Pattern OTHER_FORM = Pattern.compile("(?m)^(?:import|export) .*");

  static ReportAssets load() {
    Map<String, String> modules = new LinkedHashMap<>();
    addModule("console/report/draw.js", modules);
    String script =
        read(ECHARTS) + "\n{\nconst modules = {};\n" + String.join("", modules.values()) + "}\n";
    String hash =
        Base64.getEncoder()
            .encodeToString(StoredJson.sha256().digest(script.getBytes(StandardCharsets.UTF_8)));
    // ECharts styles the text of its vector drawings through attributes.
    return new ReportAssets(
        script,
        read("console/styles/base.css") + read("console/report/report.css"),
        "default-src 'none'; script-src 'sha256-"
            + hash
            + "'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'");
  }

  /** Adds a module, as a function that returns its exports, after those that it imports. */
  private static void addModule(String path, Map<String, String> modules) {
    if (modules.containsKey(path)) {
      return;
    }
    String source = read(path);
    String body =
        IMPORT
            .matcher(source)
            .replaceAll(
                found -> {
                  String imported = URI.create(path).resolve(found.group(2)).toString();
                  addModule(imported, modules);
                  return "const $1 = modules['" + imported + "'];";
                });
    body = EXPORT.matcher(body).replaceAll("$1");
    Matcher other = OTHER_FORM.matcher(body);
    if (other.find()) {
      throw new IllegalStateException(path + " cannot go in the report with: " + other.group());
    }
    String exports =
        EXPORT
            .matcher(source)
            .results()
            .map(found -> found.group(2))
            .collect(Collectors.joining(", "));
    modules.put(
        path,
        "modules['"
            + path
            + "'] = (() => {\n'use strict';\n"
            + body
            + "return {"
            + exports
            + "};\n})();\n");
  }

  /** With line ends as a browser reads them, which is what it hashes. */
  private static String read(String path) {
    try {
      return new ClassPathResource(path)
          .getContentAsString(StandardCharsets.UTF_8)
          .replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
