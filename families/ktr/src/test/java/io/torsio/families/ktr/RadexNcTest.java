package io.torsio.families.ktr;

import io.torsio.contract.FamilyContract;

class RadexNcTest extends FamilyContract {
  RadexNcTest() {
    super("io/torsio/families/ktr/radex-nc.json");
  }
}
