package io.torsio.documents.text;

import io.torsio.i18n.Texts;
import io.torsio.services.view.drive.MotorView;
import io.torsio.services.view.drive.MotorsView;
import java.util.List;
import java.util.stream.Stream;

/** Motors as text. */
public record MotorText(Screen screen, Texts texts) {
  public void list(MotorsView found) {
    if (found.motors().isEmpty()) {
      screen.paragraph("", texts.get("motor.none"));
      return;
    }
    Stream<List<Screen.Cell>> head =
        Stream.of(row("", "", found.headings()), row("", "", found.units()));
    screen
        .table(
            Stream.concat(
                    head,
                    found.motors().stream()
                        .map(motor -> row(motor.maker(), motor.type(), motor.cells())))
                .toList())
        .blank()
        .paragraph("", texts.get("motor.transcribed"));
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

  private static List<Screen.Cell> row(String maker, String type, List<String> numbers) {
    return Stream.concat(
            Stream.of(Screen.Cell.of(maker), Screen.Cell.of(type)),
            numbers.stream().map(Screen.Cell::number))
        .toList();
  }
}
