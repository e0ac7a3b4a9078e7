package com.example.select;

import io.torsio.catalog.file.FamilyFiles;
import io.torsio.quantity.Length;
import io.torsio.quantity.Torque;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;

/** Chooses a coupling for a motor. */
public final class Main {
  public static void main(String[] arguments) {
    Selector selector = Selector.of(FamilyFiles.builtInCatalog());
    Application.Builder axis = Application.builder();
    axis.set(Fields.PEAK_TORQUE, Torque.ofNewtonMetres(7.16));
    axis.set(Fields.MOTOR_SHAFT, Length.ofMillimetres(19));
    selector.select(axis.build()).recommended().ifPresent(System.out::println);
  }
}
