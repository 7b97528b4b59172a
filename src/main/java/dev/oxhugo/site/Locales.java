package dev.oxhugo.site;

import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.text.Chars;

/** The locale of a post. */
public final class Locales {
  private Locales() {}

  /** Its own, else the environment's, without an encoding; or "". */
  public static String of(Post post, Settings settings) {
    String locale = settings.get(FrontMatterSettings.LOCALE);
    if (locale.isEmpty()) {
      locale = post.project().environment().locale();
    }
    int country = locale.indexOf('_') + 1;
    int end = country;
    while (end < locale.length() && Chars.isAsciiLetter(locale.charAt(end))) {
      end++;
    }
    return country > 1 && end > country ? locale.substring(0, end) : locale;
  }
}
