package io.torsio.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What a user reads when input is refused. */
public final class Refusals {
  private Refusals() {}

  /** A line for each fault, in English; fails if nothing is refused. */
  public static String refusalOf(ThrowingCallable reading) {
    InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, reading);
    assertThat(refusal).as("a refusal").isNotNull();
    return refusal.faults().stream().map(Refusals::line).collect(Collectors.joining("\n"));
  }

  public static String line(Finding finding) {
    return finding.field() + ": " + Texts.of(Language.ENGLISH).get(finding.message());
  }
}
