package dev.oxhugo.io;

import java.text.Normalizer;

/** File names whose accents may be stored composed (NFC) or, as on macOS, decomposed (NFD). */
public final class UnicodeNames {
  private UnicodeNames() {}

  public static boolean isAscii(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) > 0x7f) {
        return false;
      }
    }
    return true;
  }

  /** The same text for every spelling of a name. */
  public static String composed(String name) {
    return isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
