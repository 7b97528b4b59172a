package dev.oxhugo.site.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All of these are about 5 March 2024. */
class WrittenDateTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-03-05 10pm                     | 22:00    |        |
          2024-03-05 12 a.m.                  | 00:00    |        |
          2024-03-05 12:15\u202fPM            | 12:15    |        |
          2024-03-05 10.30                    | 10:30    |        |
          2024-03-05\u00a010:30               | 10:30    |        |
          [2024-03-05\u00a0Tue\u00a010:30]    | 10:30    |        |
          2024-03-05\u200b 9:05               | 09:05    |        |
          2024-03-05 14:30:45                 | 14:30:45 |        |
          2024-03-05 mardi 14h30              | 14:30    |        |
          2024-03-05 um 14 Uhr                | 14:00    |        |
          2024年3月5日 下午3:20               | 15:20    |        |
          2024年3月5日(火)10時30分            | 10:30    |        |
          2024年3月5日10:30                   | 10:30    |        |
          20240305T101500                     | 10:15    |        |
          March 5th, 2024 at 6:45 pm          | 18:45    |        |
          March 5, 2024 10.30                 | 10:30    |        |
          10.30 2024\u201303\u201305          | 10:30    |        |
          10:30 March 5, 2024                 | 10:30    |        |
          <2024-03-05 mar. 10:00-12:00 +1w>   | 10:00    |        |
          <2024-03-05 Tue 22:00-01:00 -2d>    | 22:00    |        |
          <2024-03-05 Tue>--<2024-03-07 Thu>  | 00:00    |        |
          2024-03-05 10:00-12:00              | 10:00    |        |
          2024-03-05 10:00-05:00              | 10:00    | -05:00 |
          2024-03-05 03:00 -05:00             | 03:00    | -05:00 |
          2024-03-05T03:00-05:00              | 03:00    | -05:00 |
          2024-03-05T10:00:00.250Z            | 10:00    | Z      |
          2024-03-05 10:00 EST                | 10:00    | -05:00 |
          2024-03-05 10:00 UTC+5:30           | 10:00    | +05:30 |
          2024-03-05 10:00:00 +0800 CST       | 10:00    | +08:00 |
          2024-03-05 10:00 Europe/Lisbon      | 10:00    | Z      |
          Tue, 05 Mar 2024 14:30:00 GMT       | 14:30    | Z      |
          2024-03-05 10:00 CST                | 10:00    |        | CST
          2024-03-05 10:00 Mars/Olympus       | 10:00    |        | Mars/Olympus
          2024-03-05 10:00 abends             | 10:00    |        | abends
          2024-03-05 9pm-11:00 pm             | 21:00    |        | -11:00 pm
          2024-03-05 to 2024-03-07            | 00:00    |        | 2024-03-07
          2024-03-05 evening                  | 00:00    |        | evening
          2024-03-05 25:70                    | 00:00    |        | 25:70
          2024-03-05 1030                     | 00:00    |        | 1030
          2024-03-05 Tue, or so               | 00:00    |        | or so
          """)
  void eachPartIsReadOrNamed(String text, String time, ZoneOffset offset, String unread) {
    WrittenDate date = WrittenDate.read(text);
    assertThat(date.time()).isEqualTo(LocalDateTime.parse("2024-03-05T" + time));
    assertThat(date.offset()).isEqualTo(offset);
    assertThat(date.unread()).isEqualTo(unread == null ? "" : unread);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-05",
        "2024/03/05",
        "2024-3-5",
        "2024.03.05",
        "2024. 3. 5.",
        "20240305",
        "2024年3月5日",
        "２０２４－０３－０５",
        "5 March 2024",
        "5-Mar-2024",
        "Tuesday, the 5th of March 2024",
        "Mar. 5, 2024"
      })
  void aDayAloneStaysADay(String text) {
    assertThat(WrittenDate.read(text))
        .isEqualTo(
            new WrittenDate(LocalDateTime.parse("2024-03-05T00:00"), null, "2024-03-05", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "05/03/2024",
        "2024-02-30",
        "2024-03",
        "2024-03-055",
        "Marching 5 2024",
        "soon",
        ""
      })
  void aDayThatIsUncertainIsNoDate(String text) {
    assertThat(WrittenDate.read(text)).isNull();
  }
}
