package com.example.shop;

import io.torsio.api.Advisor;
import io.torsio.api.Answer;
import io.torsio.i18n.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Answers a customer, and writes the sheet into the folder that the argument names. */
public final class Main {
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Advisor advisor = Advisor.create();
    Map<String, String> form = Map.of("motor", "SGM7J-08A", "loadShaft", "16");
    Answer answer = advisor.select(form, Language.GERMAN);
    answer.faults().forEach(fault -> System.out.println(fault.field() + ": " + fault.message()));
    answer.orderCode().ifPresent(System.out::println);
    answer.notes().forEach(System.out::println);
    if (answer.orderCode().isPresent()) {
      Files.write(folder.resolve("sheet.pdf"), answer.pdf().orElseThrow());
    }
  }
}
