package com.example.product;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.ProvidesIntoSet;
import io.torsio.catalog.file.FamilyFile;
import io.torsio.selection.SelectionMethod;
import java.io.IOException;
import java.io.InputStream;

/** What this product adds to Torsio. */
final class OwnCouplings extends AbstractModule {
  @ProvidesIntoSet
  SelectionMethod method() {
    return new DutyMethod();
  }

  @ProvidesIntoSet
  FamilyFile family() throws IOException {
    try (InputStream in = OwnCouplings.class.getResourceAsStream("/own.json")) {
      return FamilyFile.read("own.json", in);
    }
  }
}
