package io.torsio.documents.sheet;

import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.check.CandidateView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finished sheet.
 *
 * @param subject the coupling that it is about
 * @param warnings those that it shows
 * @param revision where it was made from a sheet that had another answer
 * @param defects what it could not show
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, to be written out.
public record SheetView(
    byte[] bytes,
    CandidateView subject,
    List<FindingView> warnings,
    @Nullable Message revision,
    List<Finding> defects) {}
