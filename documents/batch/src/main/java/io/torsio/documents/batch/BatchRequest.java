package io.torsio.documents.batch;

import io.torsio.documents.batch.layout.ListSettings;
import io.torsio.files.InputFile;
import io.torsio.i18n.Texts;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Shortlist;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a coupling for each axis of a table.
 *
 * @param defaults values for the whole table; a filled cell wins
 * @param motors a table of motors for this list alone
 * @param parts where the summed order list goes, if one is wanted
 */
public record BatchRequest(
    InputFile table,
    ListSettings settings,
    AxisRequest defaults,
    @Nullable InputFile motors,
    Shortlist shortlist,
    Texts texts,
    TableOutput result,
    @Nullable TableOutput parts) {
  /**
   * For a list as it is.
   *
   * @param sheet a workbook's; null for the first that has a header
   * @param map entries such as {@code My column=peakTorque}
   */
  public BatchRequest(
      InputFile table,
      @Nullable String sheet,
      List<String> map,
      AxisRequest defaults,
      Shortlist shortlist,
      Texts texts,
      TableOutput result,
      @Nullable TableOutput parts) {
    this(table, ListSettings.of(sheet, map), defaults, null, shortlist, texts, result, parts);
  }
}
