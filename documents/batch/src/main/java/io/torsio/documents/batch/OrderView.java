package io.torsio.documents.batch;

import io.torsio.i18n.Texts;
import io.torsio.message.Message;
import java.util.List;

/** What to order for a machine, and the axes for which nothing is ordered. */
public record OrderView(List<Line> lines, List<LeftOut> leftOut) {
  /** One part, with the names of the axes that it goes to. */
  public record Line(String code, long quantity, String description, String axes) {}

  /** The names of the axes that are left out for one reason. */
  public record LeftOut(Message why, String axes) {
    public String sentence(Texts texts) {
      return texts.get(why) + ": " + axes;
    }
  }
}
