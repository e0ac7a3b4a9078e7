package io.torsio.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @TempDir Path folder;

  @Test
  void theOldFileStaysUntilTheNewOneIsWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("result.csv"), "old");

    try (WholeFile whole = WholeFile.create(file)) {
      whole.stream().write("new".getBytes(UTF_8));
      whole.stream().flush();
      assertThat(file).hasContent("old");
      whole.commit();
    }

    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("result.csv");
  }

  @Test
  void aFileThatIsGivenUpLeavesNothingBehind() throws IOException {
    try (WholeFile whole = WholeFile.create(folder.resolve("result.csv"))) {
      whole.stream().write(new byte[200_000]);
    }

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFolderOrAPlaceThatDoesNotExistIsBadInput() {
    assertThatThrownBy(() -> WholeFile.write(folder, new byte[1]))
        .hasMessageContaining("file.is-folder");
    assertThatThrownBy(() -> WholeFile.write(folder.resolve("no/result.csv"), new byte[1]))
        .hasMessageContaining("file.no-folder");
  }
}
