package dev.oxhugo.cite.csl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.report.FileSource;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class PlainXmlTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "styles/apa.csl",
        "styles/chicago-author-date.csl",
        "styles/ieee.csl",
        "/locales-en-US.xml",
        "/locales-fr-FR.xml",
        "/locales-zh-CN.xml",
        "<a b=\"&#160;&lt;>\n&#x1F600;\" ><c> </c><!-- <d> --><c>x&amp;<!-- - -->y</c ></a>\n"
      })
  void readsWhatJavasParserReads(String nameOrText) {
    String text =
        nameOrText.startsWith("<") ? nameOrText : BundledFiles.find(Xml.class, nameOrText);
    assertThat(describe(PlainXml.parse(text)))
        .isEqualTo(describe(Xml.parseInFull(new FileSource(Path.of("a.csl"), text))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "text",
        "<a>",
        "<a></b>",
        "<a/><a/>",
        "<a/>text",
        "</a>",
        "<a b='c'/>",
        "<a b=\"1\" b=\"2\"/>",
        "<a>&nbsp;</a>",
        "<a>&#0;</a>",
        "<a>A & B</a>",
        "<a><![CDATA[x]]></a>",
        "<!DOCTYPE a><a/>"
      })
  void leavesAllElseToThatParser(String text) {
    assertThat(PlainXml.parse(text)).isNull();
  }

  private static String describe(Element element) {
    StringBuilder out = new StringBuilder("\n(").append(element.getTagName());
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      out.append(' ').append(element.getAttributes().item(i));
    }
    Xml.children(element).forEach(child -> out.append(describe(child)));
    return out + (Xml.children(element).isEmpty() ? "|" + element.getTextContent() : "") + ")";
  }
}
