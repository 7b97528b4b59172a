package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import org.jspecify.annotations.Nullable;

/** Parses timestamps and ranges of them. */
final class TimestampParser {
  private static final int DATE_LENGTH = "2000-01-01".length();

  private TimestampParser() {}

  static @Nullable Timestamp parse(Buffer in, int at, int limit) {
    return in.at(at) == '<' || in.at(at) == '['
        ? parse(new ObjectScope(in, at, limit, 0), at)
        : null;
  }

  static @Nullable Timestamp parse(ObjectScope scope, int at) {
    if (scope.has(at, "<%%(")) {
      return diary(scope, at);
    }
    int close = close(scope, at);
    if (close < 0) {
      return null;
    }
    int secondClose = scope.has(close + 1, "--") ? close(scope, close + 3) : -1;
    int end = Math.max(close, secondClose) + 1;
    String first = scope.in.slice(at + 1, close);
    String raw = scope.in.slice(at, end);
    Timestamp.Moment start = moment(first);
    Timestamp.Moment finish = endOfTimeRange(first, start);
    if (secondClose >= 0) {
      Timestamp.Moment second = moment(scope.in.slice(close + 4, secondClose));
      Timestamp.Moment endOfFirst = finish != null ? finish : start;
      Timestamp.Moment time = second.hasTime() ? second : endOfFirst;
      finish =
          new Timestamp.Moment(
              second.year(), second.month(), second.day(), time.hour(), time.minute());
    }
    return new Timestamp(
        scope.span(at, end),
        scope.blanks(end),
        raw,
        scope.chars[at] == '<',
        start,
        finish,
        interval(raw, '+'),
        interval(raw, '-'));
  }

  static boolean hasDate(Buffer in, int at) {
    for (int i = 0; i < DATE_LENGTH; i++) {
      if ((i == 4 || i == 7) ? in.at(at + i) != '-' : !Chars.isDigit(in.at(at + i))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Timestamp diary(ObjectScope scope, int at) {
    int angle = scope.find(ObjectScope.Sought.ANGLE, at);
    if (angle >= scope.find(ObjectScope.Sought.NEWLINE, at)
        || angle < at + 6
        || scope.chars[angle - 1] != ')') {
      return null;
    }
    int end = Math.min(angle, scope.find(ObjectScope.Sought.SQUARE, at)) + 1;
    return new Timestamp(
        scope.span(at, end), scope.blanks(end), scope.in.slice(at, end), true, null, null, "", "");
  }

  /** The bracket that closes the timestamp at an offset, or -1. */
  private static int close(ObjectScope scope, int at) {
    int after = at + 1 + DATE_LENGTH;
    if ((scope.at(at) != '<' && scope.at(at) != '[')
        || " ]>".indexOf(scope.at(after)) < 0
        || !hasDate(scope.in, at + 1)) {
      return -1;
    }
    int close =
        Math.min(
            scope.find(ObjectScope.Sought.ANGLE, after),
            scope.find(ObjectScope.Sought.SQUARE, after));
    return close < scope.find(ObjectScope.Sought.NEWLINE, after) ? close : -1;
  }

  /** Reads a date, a day name in any language, and a time. */
  static Timestamp.Moment moment(String text) {
    int name = Strings.skipBlanks(text, DATE_LENGTH);
    int nameEnd = name;
    while (nameEnd < text.length() && "]+>- \n0123456789".indexOf(text.charAt(nameEnd)) < 0) {
      nameEnd++;
    }
    int time = Strings.skipBlanks(text, nameEnd);
    boolean timed = text.charAt(time - 1) == ' ' && timeEnd(text, time) >= 0;
    return new Timestamp.Moment(
        Strings.leadingNumber(text, 0),
        Strings.leadingNumber(text, 5),
        twoDigits(text, 8),
        timed ? Strings.leadingNumber(text, time) : -1,
        timed ? twoDigits(text, timeEnd(text, time) - 2) : 0);
  }

  private static Timestamp.@Nullable Moment endOfTimeRange(String text, Timestamp.Moment start) {
    for (int dash = text.indexOf('-', DATE_LENGTH); dash >= 0; dash = text.indexOf('-', dash + 1)) {
      int end = timeEnd(text, dash + 1);
      if (end >= 0 && timeEnd(text, dash - 4) == dash) {
        return new Timestamp.Moment(
            start.year(),
            start.month(),
            start.day(),
            Strings.leadingNumber(text, dash + 1),
            twoDigits(text, end - 2));
      }
    }
    return null;
  }

  private static int timeEnd(String text, int at) {
    int colon = Strings.skipDigits(text, at);
    boolean time =
        colon > at
            && colon <= at + 2
            && text.startsWith(":", colon)
            && Strings.skipDigits(text, colon + 1) >= colon + 3;
    return time ? colon + 3 : -1;
  }

  private static int twoDigits(String text, int at) {
    return (text.charAt(at) - '0') * 10 + (text.charAt(at + 1) - '0');
  }

  /** The first repeater or warning period, such as {@code .+2w} or {@code --1d}. */
  private static String interval(String raw, char sign) {
    for (int at = raw.indexOf(sign); at >= 0; at = raw.indexOf(sign, at + 1)) {
      int unit = Strings.skipDigits(raw, at + 1);
      if (unit > at + 1 && "hdwmy".indexOf(raw.charAt(unit)) >= 0) {
        char before = raw.charAt(at - 1);
        return raw.substring(
            before == sign || (sign == '+' && before == '.') ? at - 1 : at, unit + 1);
      }
    }
    return "";
  }
}
