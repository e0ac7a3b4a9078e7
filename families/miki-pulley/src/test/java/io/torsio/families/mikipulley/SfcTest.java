package io.torsio.families.mikipulley;

import io.torsio.contract.FamilyContract;

class SfcTest extends FamilyContract {
  SfcTest() {
    super("io/torsio/families/mikipulley/sfc.json");
  }
}
