package io.torsio.documents.machine;

import io.torsio.documents.batch.AxisView;
import io.torsio.documents.batch.BatchListener;
import io.torsio.documents.batch.BatchRequest;
import io.torsio.documents.batch.BatchView;
import io.torsio.documents.batch.Batches;
import io.torsio.documents.sheet.Binder;
import io.torsio.documents.sheet.Sheets;
import io.torsio.files.InputFile;
import io.torsio.files.ScratchFile;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Writes a whole machine as one zip file. Thread-safe. */
public final class Dossiers {
  public static final String MEDIA_TYPE = "application/zip";

  /** What its file is called. */
  static final String NAME = "(?is).*\\.zip";

  /** The name of the result in it, without the extension of its format. */
  static final String RESULT = "result.";

  static final String SETTINGS = "settings.torsio";

  private static final int MOST_AXES = 500;

  private final Batches batches;
  private final Sheets sheets;

  @Inject
  Dossiers(Batches batches, Sheets sheets) {
    this.batches = batches;
    this.sheets = sheets;
  }

  /**
   * Runs the batch, and writes its dossier. The stream is left open, and has nothing whole after a
   * failure.
   *
   * @param paper the id of the pages' size; null for A4
   * @param texts for the PDFs
   * @throws InvalidInputException if the request or the table as a whole cannot be used
   */
  public BatchView write(
      BatchRequest request,
      @Nullable String paper,
      Texts texts,
      OutputStream out,
      BatchListener listener)
      throws IOException {
    return write(request, paper, texts, out, listener, "");
  }

  /** Keeps the page's settings too, unless they are empty. */
  BatchView write(
      BatchRequest request,
      @Nullable String paper,
      Texts texts,
      OutputStream out,
      BatchListener listener,
      String settings)
      throws IOException {
    Binder binder = sheets.binder(paper, texts);
    List<AxisView> axes = new ArrayList<>();
    try (ScratchFile result = ScratchFile.create();
        ScratchFile order = ScratchFile.create();
        OutputStream toResult = result.output();
        OutputStream toOrder = order.output()) {
      BatchView batch =
          batches.run(
              request,
              listener,
              new Batches.Copies(
                  toResult,
                  toOrder,
                  axis -> {
                    axes.add(axis);
                    if (axes.size() > MOST_AXES) {
                      throw InvalidInputException.Kind.TOO_LARGE.of(
                          request.table().name(), "batch.dossier-too-large", MOST_AXES);
                    }
                  }));
      Dossier dossier = new Dossier(binder, out, listener);
      dossier.add(RESULT + batch.format(), result.path());
      dossier.add("order-list." + batch.format(), order.path());
      if (!settings.isEmpty()) {
        dossier.add(SETTINGS, settings.getBytes(StandardCharsets.US_ASCII));
      }
      dossier.finish(axes, batch.order());
      return batch;
    }
  }

  /** Work on a file. */
  interface Reader<T> {
    @Nullable T read(InputFile file) throws IOException;
  }

  /**
   * Reads the file in a dossier whose name begins like that, under the dossier's name. Empty for a
   * zip file that has none.
   */
  static <T> Optional<T> with(String name, InputFile dossier, Reader<T> reader) throws IOException {
    try (InputStream in = dossier.open();
        ScratchFile copy = ScratchFile.copyOf(in);
        ZipFile zip = new ZipFile(copy.path().toFile())) {
      ZipEntry found =
          zip.stream().filter(entry -> entry.getName().startsWith(name)).findFirst().orElse(null);
      return Optional.ofNullable(
          found == null
              ? null
              : reader.read(new InputFile(dossier.name(), () -> zip.getInputStream(found), null)));
    } catch (ZipException e) {
      throw InvalidInputException.of(dossier.name(), "case.damaged-dossier");
    }
  }
}
