package io.torsio.documents.table;

import io.torsio.i18n.Language;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Writes a table row by row. The stream is left open. */
public interface TableWriter extends Closeable {
  /** A cell that a workbook shows in colour. */
  record Marked(String text, Tone tone) {
    @Override
    public String toString() {
      return text;
    }
  }

  /** A cell of JSON Lines that is an object, written from a record. */
  record Nested(Record value) {}

  /** How a marked cell is coloured. */
  enum Tone {
    GOOD,
    DOUBTFUL,
    BAD
  }

  /**
   * How text is written.
   *
   * @param forExcel with the byte-order mark and line ends that Excel needs to open it correctly
   */
  record Dialect(char separator, char decimalMark, boolean forExcel) {
    /** For pipes and programs. */
    public static final Dialect PLAIN = new Dialect(',', '.', false);

    /** What Excel expects where that language is spoken. */
    public static Dialect forExcel(Language language) {
      return new Dialect(language.decimalMark() == ',' ? ';' : ',', language.decimalMark(), true);
    }
  }

  /**
   * Each cell is a {@code Number}, a {@code Boolean}, a {@link Marked}, or else written as its
   * text.
   */
  void write(List<?> cells) throws IOException;

  /** Writes what is still held back. A table that is not finished is not whole. */
  void finish() throws IOException;

  /** Offers these choices in each cell of a column, where the format has drop-downs. */
  default void offer(int column, List<String> choices) {}

  @Override
  default void close() throws IOException {}
}
