package io.torsio.documents.table;

import java.util.Locale;
import java.util.Optional;

/** The formats of tables. CSV stands for text with any separator. */
public enum TableFormat {
  CSV("text/csv"),
  JSONL("application/x-ndjson"),
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private final String mediaType;

  TableFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  /** The format that a file's extension stands for. */
  public static Optional<TableFormat> ofFile(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "csv", "tsv", "txt" -> Optional.of(CSV);
      case "jsonl", "ndjson" -> Optional.of(JSONL);
      case "xlsx" -> Optional.of(XLSX);
      default -> Optional.empty();
    };
  }

  public String mediaType() {
    return mediaType;
  }
}
