package com.example.product;

import com.google.inject.Guice;
import io.torsio.quantity.Torque;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.services.TorsioModule;

/** Selects among the built-in families and one of its own, which has a rule of its own. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Selector selector =
        Guice.createInjector(new TorsioModule(), new OwnCouplings()).getInstance(Selector.class);
    Application axis =
        Application.builder().set(Fields.PEAK_TORQUE, Torque.ofNewtonMetres(4)).build();
    System.out.println(selector.select(axis).best());
  }
}
