package io.torsio.services.view;

import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * What stands for a company on pages, sheets and cards. The texts are a user's, and must be
 * escaped.
 *
 * @param footer empty if there is none
 */
public record Letterhead(String name, String footer, @Nullable Logo logo) {

  /** A PNG or JPEG picture, with its size in pixels. */
  public record Logo(String mediaType, String base64, int width, int height) {
    public byte[] bytes() {
      return Base64.getDecoder().decode(base64);
    }

    public String dataUri() {
      return "data:" + mediaType + ";base64," + base64;
    }
  }
}
