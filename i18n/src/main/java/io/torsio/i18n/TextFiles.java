package io.torsio.i18n;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The built-in texts of one language. A key's first word names its file ({@code check.speed} is in
 * {@code check_en.properties}), which is read when first needed.
 */
final class TextFiles {
  private static final Map<Language, TextFiles> ALL = new ConcurrentHashMap<>();

  private final Language language;
  private final Map<String, Properties> topics = new ConcurrentHashMap<>();
  private final Map<String, String> found = new ConcurrentHashMap<>();

  private TextFiles(Language language) {
    this.language = language;
  }

  static TextFiles of(Language language) {
    return ALL.computeIfAbsent(language, TextFiles::new);
  }

  @Nullable String find(String key) {
    String text = found.get(key);
    int dot = key.indexOf('.');
    if (text == null && dot > 0) {
      text = topics.computeIfAbsent(key.substring(0, dot), this::read).getProperty(key);
      if (text != null) {
        found.put(key, text);
      }
    }
    return text;
  }

  private Properties read(String topic) {
    Properties properties = new Properties();
    try (InputStream in =
        TextFiles.class.getResourceAsStream(topic + "_" + language.tag() + ".properties")) {
      if (in != null) {
        properties.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}
