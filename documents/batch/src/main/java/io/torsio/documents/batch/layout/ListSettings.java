package io.torsio.documents.batch.layout;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to read a list, where Torsio is not to decide.
 *
 * @param sheet a workbook's; null for the first that has a header
 * @param map entries such as {@code My column=peakTorque}
 * @param columns the right sides of such entries, by their columns' indexes
 * @param decimalMark 0 for the one that the list's numbers show
 * @param keepsDefaults whether the values for the whole table are written into the result, so that
 *     it stands alone
 */
public record ListSettings(
    @Nullable String sheet,
    List<String> map,
    Map<Integer, String> columns,
    char decimalMark,
    Edits edits,
    boolean keepsDefaults) {
  public static ListSettings of(@Nullable String sheet, List<String> map) {
    return new ListSettings(sheet, map, Map.of(), '\0', Edits.none(), false);
  }

  public ListSettings keepingDefaults() {
    return new ListSettings(sheet, map, columns, decimalMark, edits, true);
  }
}
