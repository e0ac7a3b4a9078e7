package io.torsio.services.request;

import io.torsio.i18n.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a family's figures and guidance.
 *
 * @param size null for all
 */
public record FamilyRequest(String code, @Nullable String size, Texts texts) {}
