package io.torsio.documents.batch.layout;

import io.torsio.message.Message;
import io.torsio.services.input.FieldReader;
import org.jspecify.annotations.Nullable;

/**
 * A warning about a column.
 *
 * @param suspect reads the column as the peak or the speed, if it may be one of them
 */
public record Doubt(String column, Message warning, @Nullable FieldReader suspect) {}
