package io.torsio.http.exchange;

import com.google.common.io.Closer;
import io.torsio.files.InputFile;
import io.torsio.files.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.jspecify.annotations.Nullable;

/** A posted form with its files and fields. */
public final class Form implements Closeable {

  private static final int MOST_PARTS = 5000;
  private static final int LONGEST_FIELD = 1 << 14;

  private final MultiPartFormData.Parts parts;
  private final Closer copies = Closer.create();

  private Form(MultiPartFormData.Parts parts) {
    this.parts = parts;
  }

  /** Takes over the body, which is already within the limits. */
  static Form read(ScratchFile body, String contentType) throws IOException {
    MultiPartConfig config =
        new MultiPartConfig.Builder()
            .location(body.path().getParent())
            .maxParts(MOST_PARTS)
            .maxSize(-1)
            .maxPartSize(-1)
            .maxMemoryPartSize(LONGEST_FIELD)
            .build();
    try (body) {
      return new Form(
          MultiPartFormData.getParts(
              Content.Source.from(body.path()), new Attributes.Mapped(), contentType, config));
    } catch (RuntimeException e) {
      throw Refusal.of(400, Refusal.BODY, "http.bad-form");
    }
  }

  /**
   * The fields beside the files, in their order, blank ones too. Of a name that is repeated, the
   * last counts.
   */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (MultiPart.Part part : parts) {
      if (part.getFileName() == null && part.getName() != null) {
        texts.put(part.getName(), part.getContentAsString(StandardCharsets.UTF_8));
      }
    }
    return texts;
  }

  @Override
  public void close() throws IOException {
    parts.close();
    copies.close();
  }

  /**
   * Null if none was chosen. It can be read more than once, under the name that the browser gave
   * it, which names no file of the server.
   */
  public @Nullable InputFile file(String field) throws IOException {
    MultiPart.Part part = parts.getFirst(field);
    if (part == null || part.getFileName() == null || part.getFileName().isEmpty()) {
      return null;
    }
    Path copy =
        copies
            .register(ScratchFile.copyOf(Content.Source.asInputStream(part.getContentSource())))
            .path();
    return new InputFile(
        part.getFileName(), () -> Files.newInputStream(copy), Headers.charset(part.getHeaders()));
  }
}
