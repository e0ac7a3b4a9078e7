package io.torsio.distribution.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.codes.OrderCode;
import io.torsio.services.view.OrderCodeView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A code reads back as itself or is refused. */
final class OrderCodeFuzz {
  static Stream<byte[]> seeds() {
    return Product.utf8(
        "GSP 30 F20 F30",
        "gsp30mf20",
        "GSP 20 F12,7 F19",
        "GSP 30 S",
        "GSMC 020",
        "GSM-025 F20/F24");
  }

  static void read(byte[] input) throws IOException {
    List<OrderCode> read = new ArrayList<>();
    Product.answersOrRefuses(() -> read.add(Product.TORSIO.decode(Product.text(input))));
    for (OrderCode code : read) {
      assertThat(Product.TORSIO.decode(code.text()).text()).isEqualTo(code.text());
      Product.write(OrderCodeView.of(code, Product.TEXTS));
    }
  }
}
