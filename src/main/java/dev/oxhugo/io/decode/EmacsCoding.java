package dev.oxhugo.io.decode;

import dev.oxhugo.text.Strings;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The coding system that a file declares for itself, and where it does so. */
record EmacsCoding(String name, int offset) {
  private static final String VARIABLE = "coding:";

  /** How JabRef starts a bibliography. */
  private static final String JABREF = "% Encoding: ";

  private static final String[] SUFFIXES = {"!", "-unix", "-dos", "-mac", "-with-signature"};

  static @Nullable EmacsCoding declaredIn(String text) {
    if (text.startsWith(JABREF)) {
      return of(VARIABLE + text.substring(JABREF.length(), Strings.lineEnd(text, 0)), 0);
    }
    FileVariables.Line header = FileVariables.header(text);
    if (header != null) {
      int offset = header.offset();
      for (String entry : header.text().split(";", -1)) {
        EmacsCoding coding = of(entry, offset);
        if (coding != null) {
          return coding;
        }
        offset += entry.length() + 1;
      }
    }
    for (FileVariables.Line line : FileVariables.trailer(text)) {
      EmacsCoding coding = of(line.text(), line.offset());
      if (coding != null) {
        return coding;
      }
    }
    return null;
  }

  private static @Nullable EmacsCoding of(String entry, int offset) {
    String text = entry.trim().toLowerCase(Locale.ROOT);
    return text.startsWith(VARIABLE)
        ? new EmacsCoding(text.substring(VARIABLE.length()).trim(), offset)
        : null;
  }

  /** Null for a name that Java has no decoder for. Names that decide nothing give UTF-8. */
  @Nullable Charset charset() {
    String base = name;
    for (String suffix : SUFFIXES) {
      if (base.endsWith(suffix)) {
        base = base.substring(0, base.length() - suffix.length());
      }
    }
    // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
    if (base.startsWith("utf-8") || base.startsWith("utf-16")) {
      return StandardCharsets.UTF_8;
    }
    try {
      return Charset.forName(javaName(base.startsWith("iso-latin-") ? base.substring(4) : base));
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  /** Like {@link #charset}, but without the characters that reading tolerates beyond the name. */
  @Nullable Charset strictCharset() {
    Charset charset = charset();
    if (name.startsWith("ascii") || name.startsWith("us-ascii")) {
      return StandardCharsets.US_ASCII;
    }
    boolean widened = charset != null && charset.name().endsWith("1252") && !name.contains("1252");
    return widened ? StandardCharsets.ISO_8859_1 : charset;
  }

  private static String javaName(String emacsName) {
    return switch (emacsName) {
      case "mule-utf-8", "prefer-utf-8", "undecided", "us-ascii", "ascii", "unix", "dos", "mac" ->
          "UTF-8";
      // Windows-1252 is Latin-1 with punctuation in place of control codes that nobody means.
      case "latin-1", "iso-8859-1" -> "windows-1252";
      case "latin-2", "latin-3", "latin-4" -> "ISO-8859-" + emacsName.charAt(6);
      case "latin-5" -> "ISO-8859-9";
      case "latin-7" -> "ISO-8859-13";
      case "latin-9", "latin-0" -> "ISO-8859-15";
      case "latin-10" -> "ISO-8859-16";
      case "cyrillic-iso-8bit" -> "ISO-8859-5";
      case "greek-iso-8bit" -> "ISO-8859-7";
      case "hebrew-iso-8bit" -> "ISO-8859-8";
      case "cyrillic-koi8" -> "KOI8-R";
      case "mac-roman" -> "x-MacRoman";

      case "cp874" -> "x-windows-874";
      case "cp950" -> "x-windows-950";
      case "chinese-iso-8bit", "chinese-gbk", "cn-gb-2312", "gb2312" -> "GBK";
      case "chinese-gb18030" -> "GB18030";
      case "chinese-big5", "cn-big5" -> "Big5";
      case "japanese-iso-8bit", "euc-japan" -> "EUC-JP";
      case "japanese-shift-jis" -> "Shift_JIS";
      case "japanese-cp932", "cp932" -> "windows-31j";
      case "junet" -> "ISO-2022-JP";
      case "korean-iso-8bit", "euc-korea" -> "EUC-KR";
      case "korean-cp949", "cp949" -> "x-windows-949";
      case "thai-tis620" -> "TIS-620";
      default -> emacsName;
    };
  }
}
