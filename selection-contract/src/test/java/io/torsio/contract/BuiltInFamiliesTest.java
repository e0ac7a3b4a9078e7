package io.torsio.contract;

import org.junit.jupiter.api.Nested;

class BuiltInFamiliesTest {
  @Nested
  class Bellows extends FamilyContract {
    Bellows() {
      super("io/torsio/catalog/file/gsp.json");
    }
  }

  @Nested
  class SingleDisc extends FamilyContract {
    SingleDisc() {
      super("io/torsio/catalog/file/gsm.json");
    }
  }

  @Nested
  class DoubleDisc extends FamilyContract {
    DoubleDisc() {
      super("io/torsio/catalog/file/gsmc.json");
    }
  }
}
