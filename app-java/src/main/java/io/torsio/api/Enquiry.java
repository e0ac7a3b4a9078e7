package io.torsio.api;

import io.torsio.documents.sheet.ReportRequest;
import io.torsio.documents.sheet.Sheets;
import io.torsio.i18n.Texts;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Detail;
import io.torsio.services.request.SelectRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Selections;
import io.torsio.services.view.selection.SelectionView;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * One axis, and the use cases that answer it in each form. Its input is in memory, so no reading
 * can fail.
 */
record Enquiry(
    Selections selections, Sheets sheets, AxisRequest axis, Shortlist shortlist, Texts texts) {

  /** For a customer: short numbers, fields by their labels, and no sentence about a flag. */
  Texts words() {
    return texts
        .brief()
        .naming(
            (name, value, words) ->
                words.find("field." + name).map(label -> words.get("result.quoted", label)));
  }

  SelectionView select(Detail detail, Texts words) {
    try {
      return selections.select(new SelectRequest(axis, shortlist, detail, words));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  byte[] pdf() {
    try {
      return sheets.report(new ReportRequest(axis, shortlist, null, true, false, texts)).bytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
