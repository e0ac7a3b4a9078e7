package com.example.codes;

import io.torsio.catalog.file.FamilyFiles;
import io.torsio.codes.OrderCode;
import io.torsio.codes.OrderCodes;
import io.torsio.codes.Part;

/** Reads a sloppily typed order code and lists its parts. */
public final class Main {
  public static void main(String[] arguments) {
    OrderCodes codes = OrderCodes.of(FamilyFiles.builtInCatalog());
    OrderCode code = codes.read("gsp30 f20 f30");
    System.out.println(code.text());
    for (Part part : code.parts()) {
      System.out.println(part.quantity() + " x " + part.code().text());
    }
  }
}
