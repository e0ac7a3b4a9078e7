package com.example.jaw;

import io.torsio.contract.FamilyContract;

class JawFamilyTest extends FamilyContract {
  JawFamilyTest() {
    super("elx.json");
  }
}
