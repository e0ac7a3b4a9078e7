package io.torsio.services.profile;

import io.torsio.files.InputFile;
import io.torsio.message.InvalidInputException;
import io.torsio.services.view.Letterhead;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads a profile's logo. Every sheet holds a copy, so it must be small. */
public final class LogoFile {
  private static final int LARGEST_KIB = 256;
  private static final int MOST_PIXELS = 2000;

  private LogoFile() {}

  /**
   * Reads the picture to its end, so that a damaged one is refused now and not by the first sheet.
   *
   * @throws InvalidInputException unless it is a PNG or JPEG file of that name beside the profile
   */
  public static Letterhead.Logo read(Path profile, String name) throws IOException {
    if (name.matches(".*[/\\\\:].*")) {
      throw InvalidInputException.of("logo", "profile.logo-elsewhere", name);
    }
    Path file = profile.resolveSibling(InputFile.path(name));
    if (!Files.isRegularFile(file)) {
      throw InvalidInputException.of("logo", "profile.logo-elsewhere", name);
    }
    byte[] bytes = InputFile.named(file.toString()).readUpTo(LARGEST_KIB << 10);
    InvalidInputException tooLarge =
        InvalidInputException.of("logo", "profile.logo-too-large", name, LARGEST_KIB, MOST_PIXELS);
    if (bytes.length > LARGEST_KIB << 10) {
      throw tooLarge;
    }
    String type = bytes.length > 0 && bytes[0] == (byte) 0xFF ? "image/jpeg" : "image/png";
    ImageReader reader = ImageIO.getImageReadersByMIMEType(type).next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in);
      if (Math.max(reader.getWidth(0), reader.getHeight(0)) <= MOST_PIXELS) {
        reader.read(0);
        return new Letterhead.Logo(
            type,
            Base64.getEncoder().encodeToString(bytes),
            reader.getWidth(0),
            reader.getHeight(0));
      }
    } catch (IOException | RuntimeException e) {
      throw InvalidInputException.of("logo", "profile.logo-unreadable", name);
    } finally {
      reader.dispose();
    }
    throw tooLarge;
  }
}
