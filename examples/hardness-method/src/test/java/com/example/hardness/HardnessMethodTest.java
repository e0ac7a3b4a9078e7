package com.example.hardness;

import io.torsio.contract.FamilyContract;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Field;
import java.util.List;

class HardnessMethodTest extends FamilyContract {
  HardnessMethodTest() {
    super("shx.json");
  }

  @Override
  protected List<Field<? extends Quantity>> harderWhenSmaller() {
    return List.of(HardnessMethod.HARDNESS);
  }
}
