package io.torsio.services.request;

import java.util.Map;

/**
 * Asks for the form as it was filled in, with its answer or its faults.
 *
 * @param sort the key of a column of the comparison, behind a minus to fall; empty for rank order
 * @param tab the number of the case to show; 0 for what all cases share
 */
public record FormRequest(
    SelectRequest select, String sort, Map<String, String> sideBySide, int tab) {}
