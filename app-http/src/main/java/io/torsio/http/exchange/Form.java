package io.torsio.http.exchange;

import io.torsio.files.InputFile;
import io.torsio.files.ScratchFile;
import io.torsio.message.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;

/** A posted form with one file, called {@code file}, and a few short fields. */
public final class Form implements Closeable {
  private static final String FILE = "file";

  private static final int MOST_PARTS = 20;
  private static final int LONGEST_FIELD = 1 << 14;

  private final MultiPartFormData.Parts parts;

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

  /** The fields beside the file. */
  public Query fields() {
    Query fields = new Query();
    for (MultiPart.Part part : parts) {
      if (part.getFileName() == null && part.getName() != null) {
        fields.add(part.getName(), part.getContentAsString(StandardCharsets.UTF_8));
      }
    }
    return fields;
  }

  @Override
  public void close() {
    parts.close();
  }

  /** Under the name that the browser gave it, which names no file of the server. */
  public InputFile file() {
    MultiPart.Part part = parts.getFirst(FILE);
    if (part == null || part.getFileName() == null || part.getFileName().isEmpty()) {
      throw InvalidInputException.of(FILE, "http.no-file");
    }
    return new InputFile(
        part.getFileName(),
        () -> Content.Source.asInputStream(part.getContentSource()),
        Headers.charset(part.getHeaders()));
  }
}
