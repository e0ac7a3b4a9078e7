package io.torsio.documents.drawing;

import io.torsio.message.Finding;
import java.util.List;

/**
 * A finished drawing.
 *
 * @param code the canonical order code
 * @param fileName of ASCII letters, digits, points and hyphens only
 * @param content the file, to be written in UTF-8
 */
public record DrawingView(String code, String fileName, String content, List<Finding> warnings) {}
