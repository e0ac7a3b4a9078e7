package io.torsio.documents.sheet;

import java.util.List;

/**
 * The first pages of a machine's PDF.
 *
 * @param project empty if it has no name
 * @param leftOut sentences that name the axes for which nothing is ordered
 */
public record Overview(String project, List<Axis> axes, List<Part> order, List<String> leftOut) {
  /**
   * One axis. What it does not have is empty.
   *
   * @param status {@code ok}, {@code none}, {@code fitted} for a fitted coupling that does not
   *     suit, or {@code error}
   */
  public record Axis(
      String name,
      List<String> cases,
      long quantity,
      String status,
      String code,
      String governing,
      String message) {}

  /** One line of the order list. */
  public record Part(String code, long quantity, String description, String axes) {}
}
