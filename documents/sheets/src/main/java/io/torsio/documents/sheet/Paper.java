package io.torsio.documents.sheet;

/** The size of a sheet's pages. */
enum Paper {
  A4,
  LETTER
}
