package io.torsio.documents.table;

/** What a table may hold. Past a limit it is refused before it can fill the memory. */
final class TableLimits {
  /** Characters in a line of text. */
  static final int LINE = 100_000;

  static final int COLUMNS = 1000;

  /** So many comments and text boxes are read, and so many characters of each. */
  static final int COMMENT = 200;

  static final int MERGES = 500_000;
  static final int WORKBOOK_MIB = 512;

  /** A workbook's shared strings and styles are held in memory, so each has a lower limit. */
  static final int WORKBOOK_PART_MIB = 32;

  /** What those take in memory, where a short text takes far more than in the file. */
  static final int HELD_MIB = 72;

  /** Of a workbook's cell, tag or comment, and of all its XML names together. */
  static final int ELEMENT = 1 << 20;

  /** The files in a workbook, and its sheets. */
  static final int PARTS = 10_000;

  static final int DEEPEST = 100;

  /** So many sheets are looked at. */
  static final int SHEETS = 50;

  static final int WORKSHEET_ROWS = 1_048_576;

  private TableLimits() {}
}
