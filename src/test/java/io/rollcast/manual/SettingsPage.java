package io.rollcast.manual;

import static io.rollcast.manual.Markdown.code;

import io.rollcast.TestService;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeSet;
import org.springframework.beans.factory.config.YamlPropertiesFactoryBean;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.io.FileSystemResource;
import org.springframework.util.StringUtils;

/** Each component of a record of settings, with its default and its comment. */
final class SettingsPage {
  private final Markdown page = new Markdown();
  private final Properties defaults;

  private SettingsPage() {
    YamlPropertiesFactoryBean yaml = new YamlPropertiesFactoryBean();
    yaml.setResources(new FileSystemResource("src/main/resources/application.yaml"));
    defaults = Objects.requireNonNull(yaml.getObject());
  }

  static Markdown of() {
    List<Class<?>> records =
        TestService.beansWith(ConfigurationProperties.class).stream()
            .<Class<?>>map(Object::getClass)
            .filter(type -> type.getName().startsWith("io.rollcast."))
            .filter(type -> type.isAnnotationPresent(ConfigurationProperties.class))
            .sorted(Comparator.comparing(SettingsPage::prefix).thenComparing(Class::getName))
            .toList();
    SettingsPage writer = new SettingsPage();
    String last = "";
    for (Class<?> type : records) {
      String prefix = prefix(type);
      if (!prefix.equals(last)) {
        String group = prefix.equals("rollcast") ? "general" : prefix.replace("rollcast.", "");
        writer
            .page
            .heading(2, group.equals("sql") ? "SQL" : StringUtils.capitalize(group))
            .table("Setting", "Default", "Meaning");
      }
      writer.rows(prefix, type);
      last = prefix;
    }
    return writer.page;
  }

  private static String prefix(Class<?> type) {
    return Objects.requireNonNull(
            AnnotationUtils.findAnnotation(type, ConfigurationProperties.class))
        .prefix();
  }

  private void rows(String prefix, Class<?> type) {
    for (RecordComponent component : type.getRecordComponents()) {
      String name =
          prefix + "." + component.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
      if (component.getType().isRecord()) {
        rows(name, component.getType());
        continue;
      }
      page.row(
          code(name), code(defaults.getProperty(name, declared(component))), Javadoc.of(component));
      for (String key : new TreeSet<>(defaults.stringPropertyNames())) {
        if (key.startsWith(name + ".")) {
          page.row(code(key), "", code(defaults.getProperty(key, "")));
        }
      }
    }
  }

  private static String declared(RecordComponent component) {
    for (var parameter :
        component.getDeclaringRecord().getDeclaredConstructors()[0].getParameters()) {
      DefaultValue value = parameter.getAnnotation(DefaultValue.class);
      if (value != null && parameter.getName().equals(component.getName())) {
        return String.join(",", value.value());
      }
    }
    return component.getType() == boolean.class ? "false" : "";
  }
}
