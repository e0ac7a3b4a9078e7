package io.torsio.documents.batch;

import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter.Dialect;
import io.torsio.files.InputFile;
import io.torsio.files.WholeFile;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.services.request.Ids;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a table goes, and in which format and punctuation. Immutable. */
public final class TableOutput {
  /** The id of each format by its media types, the usual one first. */
  public static final Map<String, String> FORMATS = formats();

  private static final String OTHER_FORMATS = "(?is).*\\.(xls|xlsm|ods|pdf|json|html?)";

  private final String file;
  private final @Nullable OutputStream stream;
  private final @Nullable String format;
  private final boolean forPeople;

  private TableOutput(
      String file, @Nullable OutputStream stream, @Nullable String format, boolean forPeople) {
    this.file = file;
    this.stream = stream;
    this.format = format;
    this.forPeople = forPeople;
  }

  /**
   * A file that appears whole, punctuated like the input. With no format, its extension decides.
   */
  public static TableOutput file(String name, @Nullable String format) {
    return new TableOutput(name, null, format, true);
  }

  /** For programs: commas and points. With no format it is CSV. The stream is left open. */
  public static TableOutput plain(OutputStream out, @Nullable String format) {
    return new TableOutput("", out, format, false);
  }

  /** In the input's format and punctuation. The stream is left open. */
  public static TableOutput likeInput(OutputStream out) {
    return new TableOutput("", out, null, true);
  }

  List<Finding> faults() {
    List<Finding> faults = new ArrayList<>();
    Ids.choose("format", format, TableFormat.CSV, faults);
    if (format == null && file.matches(OTHER_FORMATS)) {
      faults.add(Finding.of(file, "table.unwritten-format"));
    }
    return faults;
  }

  /** A template never replaces a file, which may be one that somebody has filled in. */
  void refuseToReplace() throws IOException {
    Path path = InputFile.path(file);
    if (stream == null && Files.isRegularFile(path) && Files.size(path) > 0) {
      throw InvalidInputException.of(file, "file.exists");
    }
  }

  WholeFile create() throws IOException {
    return stream == null ? WholeFile.create(InputFile.path(file)) : WholeFile.on(stream);
  }

  TableFormat format(TableFormat input) {
    if (format != null) {
      return Ids.parse("format", format, TableFormat.values());
    }
    return stream != null && forPeople ? input : TableFormat.ofFile(file).orElse(TableFormat.CSV);
  }

  Dialect dialect(Dialect input) {
    if (file.matches("(?is).*\\.tsv")) {
      return new Dialect('\t', input.decimalMark(), input.forExcel());
    }
    return forPeople ? input : Dialect.PLAIN;
  }

  private static Map<String, String> formats() {
    Map<String, String> formats = new LinkedHashMap<>();
    for (TableFormat format : TableFormat.values()) {
      formats.put(format.mediaType(), Ids.of(format));
    }
    formats.put("application/jsonl", Ids.of(TableFormat.JSONL));
    return Collections.unmodifiableMap(formats);
  }
}
