package dev.oxhugo.site.anchor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlugsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sail 2.0 & oars+            | sail-2-dot-0-and-oars-plus | sail-2-dot-0-and-oars-plus
          Knots (part 2) again        | knots--part-2--again       | knots-part-2-again
          (a)(b)                      | a----b                     | a-b
          a (b (c) d) e               | a--b-c--d-e                | a-b-c-d-e
          a ( b                       | a--b                       | a-b
          [Chart](https://a.b/c) room | chart-room                 | chart-room
          [Chart](c.pdf)              | chart--c-dot-pdf           | chart-c-dot-pdf
          Crew <code>[1/2]</code> Ü   | crew-ü                     | crew-ü
          """)
  void makesAnchorsAndNames(String title, String anchor, String name) {
    assertThat(Slugs.of(title, true)).isEqualTo(anchor);
    assertThat(Slugs.of(title, false)).isEqualTo(name);
  }
}
