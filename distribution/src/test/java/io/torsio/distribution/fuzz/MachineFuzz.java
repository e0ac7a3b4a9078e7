package io.torsio.distribution.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.torsio.documents.machine.MachineRequest;
import io.torsio.documents.machine.MachineView;
import io.torsio.documents.machine.Machines;
import io.torsio.i18n.Language;
import io.torsio.services.request.Shortlist;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** The machine that a browser keeps is shown, or its faults are. */
final class MachineFuzz {
  private static final Machines MACHINES = Product.SERVICES.getInstance(Machines.class);

  private MachineFuzz() {}

  /** The first line has the form's fields between bars, and the machine's JSON is under it. */
  static boolean read(byte[] input) throws IOException {
    String[] parts = (new String(input, ISO_8859_1) + "\n").split("\n", 2);
    String packed =
        Base64.getEncoder().encodeToString(RecordingFuzz.packed(ApplicationFuzz.encoded(parts[1])));
    Map<String, String> form = new HashMap<>(Map.of("machine", packed, "before", packed));
    for (String field : Product.text(parts[0].getBytes(ISO_8859_1)).split("\\|", -1)) {
      String[] pair = field.split("=", 2);
      form.put(pair[0], pair.length == 2 ? pair[1] : "");
    }
    MachineView view =
        MACHINES.edit(
            new MachineRequest(
                form, null, null, null, Language.ENGLISH, Shortlist.ALL, Product.TEXTS));
    Product.haveWords(view.faults());
    Product.haveWords(view.warnings());
    return view.faults().isEmpty();
  }
}
