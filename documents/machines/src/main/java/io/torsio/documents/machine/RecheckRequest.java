package io.torsio.documents.machine;

import io.torsio.i18n.Texts;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Shortlist;
import java.util.List;

/**
 * Asks whether saved sheets and results still hold.
 *
 * @param paths of files, and of folders to go through
 * @param map for the results' columns, as in a batch
 * @param values laid over a sheet's own, and under a result's
 */
public record RecheckRequest(
    List<String> paths, List<String> map, AxisRequest values, Shortlist shortlist, Texts texts) {}
