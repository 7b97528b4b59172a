package dev.oxhugo.cite.csl.citeproc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import de.undercouch.citeproc.csl.CSLCitationItemBuilder;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import dev.oxhugo.cite.bib.FieldMarkup;
import dev.oxhugo.cite.csl.citeproc.CslToken.Phrase;
import dev.oxhugo.cite.csl.citeproc.CslToken.Role;
import java.io.StringReader;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** Keeps citeproc-java's internals in one package, and states what that package assumes of them. */
class CiteprocBoundaryTest {
  private static final String CHECKED_RELEASE = "3.5.2";
  private static final String ADAPTER = "dev.oxhugo.cite.csl.citeproc";
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.oxhugo");
  private static final CSLItemData ITEM =
      new CSLItemDataBuilder().id("k").title("Gears").edition("2").DOI("10.1/g").build();

  @Test
  void theReleaseIsTheOneThatTheAdapterWasCheckedAgainst() {
    assertThat(CSLItemData.class.getProtectionDomain().getCodeSource().getLocation().getPath())
        .withFailMessage(
            "citeproc-java is no longer %s, and %s uses its internal packages. Make the other tests"
                + " of dev.oxhugo.cite pass, see which of StyleEditor's workarounds can go, and"
                + " then set CHECKED_RELEASE.",
            CHECKED_RELEASE, ADAPTER)
        .endsWith("citeproc-java-" + CHECKED_RELEASE + ".jar");
  }

  @Test
  void onlyTheAdapterUsesInternalPackages() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ADAPTER)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("de.undercouch..internal..")
        .check(MAIN);
  }

  @Test
  void theAdapterHandsOutNoInternalType() {
    assertThat(
            MAIN.getPackage(ADAPTER).getClasses().stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getName))
        .contains(CslToken.class.getName())
        .noneMatch(name -> name.contains(".internal."));
  }

  @Test
  void tokensTellTheirRoleAndFormats() throws Exception {
    assertThat(
            style("<text variable='title' prefix='(' quotes='true' font-style='italic'/>", "")
                .cite(new CSLCitationItemBuilder("k").itemData(ITEM).build()))
        .containsExactly(
            new Phrase("(", Role.PREFIX),
            new Phrase("“", Role.OPEN_QUOTE),
            new Phrase("Gears", Role.TEXT, Set.of(FieldMarkup.ITALIC), false),
            new Phrase("”", Role.CLOSE_QUOTE));
  }

  @Test
  void anEntryMarksItsFirstFieldAndItsBlocks() throws Exception {
    assertThat(
            style("", "<text value='1'/><text variable='DOI' display='right-inline'/>").entry(ITEM))
        .containsExactly(
            new Phrase("1", Role.TEXT, Set.of(), true),
            new CslToken.Display("right-inline", true, false),
            new Phrase("10.1/g", Role.DOI),
            new CslToken.Display("right-inline", false, false));
  }

  @Test
  void theShortFormOfANumberIsAskedOfUsAndThatOfATermFallsBack() throws Exception {
    assertThat(
            style("", "<number variable='edition' form='short'/><text term='page' form='symbol'/>")
                .entry(ITEM))
        .extracting(token -> ((Phrase) token).text())
        .containsExactly("short 2", "page");
  }

  @Test
  void polishingMendsPunctuationAndKeepsFormatsAndOurOwnTokens() throws Exception {
    Set<FieldMarkup> formats =
        EnumSet.complementOf(EnumSet.of(FieldMarkup.NO_CASE, FieldMarkup.SUBSCRIPT));
    CslToken tag = new CslToken.Tag("</a>");
    assertThat(
            style("", "")
                .polish(
                    List.of(
                        new Phrase("It's so.", Role.TEXT, formats, true),
                        tag,
                        new Phrase(". ", Role.SUFFIX))))
        .containsExactly(
            new Phrase("It’s so.", Role.TEXT, formats, true), tag, new Phrase(" ", Role.SUFFIX));
  }

  private static CompiledStyle style(String citation, String bibliography) throws Exception {
    Document locale =
        parse(
            """
            <locale xml:lang='en-US'><style-options punctuation-in-quote='true'/><terms>
            <term name='open-quote'>“</term><term name='close-quote'>”</term>
            <term name='open-inner-quote'>‘</term><term name='close-inner-quote'>’</term>
            <term name='page'>page</term></terms></locale>""");
    return new CompiledStyle(
        parse(
            "<style><citation><layout>"
                + citation
                + "</layout></citation><bibliography second-field-align='flush'><layout>"
                + bibliography
                + "</layout></bibliography></style>"),
        new CompiledLocale(locale.getDocumentElement(), List.of()),
        (variable, value, item) -> "short " + value);
  }

  private static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }
}
