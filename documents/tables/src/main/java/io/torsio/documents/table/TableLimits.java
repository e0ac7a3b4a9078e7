package io.torsio.documents.table;

import io.torsio.message.InvalidInputException;

/** What a table may hold. Past a limit it is refused before it can fill the memory. */
public final class TableLimits {
  /** Characters in a line of text. */
  public static final int LINE = 100_000;

  public static final int COLUMNS = 1000;

  /** So many comments and text boxes are read, and so many characters of each. */
  public static final int COMMENT = 200;

  public static final int MERGES = 500_000;
  public static final int WORKBOOK_MIB = 512;

  /** A workbook's shared strings and styles are held in memory, so each has a lower limit. */
  public static final int WORKBOOK_PART_MIB = 32;

  /** What those take in memory, where a short text takes far more than in the file. */
  public static final int HELD_MIB = 72;

  /** Of a workbook's cell, tag or comment, and of all its XML names together. */
  public static final int ELEMENT = 1 << 20;

  /** The files in a workbook, and its sheets. */
  public static final int PARTS = 10_000;

  public static final int DEEPEST = 100;

  /** So many sheets are looked at. */
  public static final int SHEETS = 50;

  public static final int WORKSHEET_ROWS = 1_048_576;

  private TableLimits() {}

  /** The refusal of a row that has too many characters or cells. */
  public static InvalidInputException tooLong(String source, long row) {
    return InvalidInputException.Kind.UNREADABLE.of(source, "table.long-line", row, LINE, COLUMNS);
  }
}
