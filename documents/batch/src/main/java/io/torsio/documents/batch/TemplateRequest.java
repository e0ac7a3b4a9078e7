package io.torsio.documents.batch;

import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import java.util.List;

/**
 * Asks for a table to fill in.
 *
 * @param faults those that the adapter has found, to be reported with the rest
 */
public record TemplateRequest(TableOutput output, List<Finding> faults, Texts texts) {}
