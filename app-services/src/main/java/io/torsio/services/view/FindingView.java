package io.torsio.services.view;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A fault, warning or assumption.
 *
 * @param finding not yet in words, and named by its place if it is about a file's value
 */
public record FindingView(String field, String message, @JsonIgnore Finding finding) {
  public static List<FindingView> of(List<Finding> findings, Texts texts) {
    return of(findings, UnaryOperator.identity(), texts);
  }

  public static List<FindingView> of(
      List<Finding> findings, UnaryOperator<Finding> locate, Texts texts) {
    return findings.stream()
        .map(each -> new FindingView(each.field(), texts.get(each.message()), locate.apply(each)))
        .toList();
  }
}
