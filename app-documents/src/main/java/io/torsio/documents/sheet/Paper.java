package io.torsio.documents.sheet;

/** The size of a sheet's pages. */
public enum Paper {
  A4,
  LETTER
}
