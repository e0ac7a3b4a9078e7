package io.torsio.families.ktr;

import io.torsio.contract.FamilyContract;

class ToolflexTest extends FamilyContract {
  ToolflexTest() {
    super("io/torsio/families/ktr/toolflex.json");
  }
}
