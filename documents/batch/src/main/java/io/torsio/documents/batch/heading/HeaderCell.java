package io.torsio.documents.batch.heading;

/**
 * One of the cells above a column.
 *
 * @param shared whether it stands over other columns too, so that its unit may be theirs alone
 * @param isUnit whether it stands in a row of units
 */
public record HeaderCell(String text, boolean shared, boolean isUnit) {
  public static HeaderCell of(String text) {
    return new HeaderCell(text, false, false);
  }
}
