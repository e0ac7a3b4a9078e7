package io.torsio.documents.text;

import io.torsio.documents.text.Screen.Cell;
import io.torsio.i18n.Texts;
import io.torsio.services.view.drive.MotorView;
import io.torsio.services.view.drive.MotorsView;
import java.util.ArrayList;
import java.util.List;

/** Motors as text. */
public record MotorText(Screen screen, Texts texts) {
  public void list(MotorsView found) {
    if (found.motors().isEmpty()) {
      screen.paragraph("", texts.get("motor.none"));
      return;
    }
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row("", "", found.headings()));
    rows.add(row("", "", found.units()));
    found.motors().forEach(motor -> rows.add(row(motor.maker(), motor.type(), motor.cells())));
    screen.table(rows).blank().paragraph("", texts.get("motor.transcribed"));
  }

  public void show(MotorView motor) {
    screen
        .heading((motor.maker() + " " + motor.type()).strip())
        .columns(motor.lines().stream())
        .blank();
    motor.remarks().forEach(remark -> screen.paragraph("", remark));
    screen
        .paragraph("", texts.get("motor.source", motor.source()))
        .paragraph("", texts.get("motor.transcribed"));
  }

  private static List<Cell> row(String maker, String type, List<String> numbers) {
    return Cell.row(List.of(maker, type), numbers, Screen.Style.PLAIN);
  }
}
