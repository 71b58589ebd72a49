package dev.spoonbill.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.entry;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.text.Location;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlParserTest {
  private static Element parse(String xml) {
    return XmlParser.parse(xml, "m.xml");
  }

  private static Element parse(byte[] bytes) {
    return XmlParser.parse(new ByteArrayInputStream(bytes), "m.xml");
  }

  private static List<String> runs(Element element) {
    return element.content().stream()
        .filter(Text.class::isInstance)
        .map(c -> ((Text) c).value())
        .toList();
  }

  private static void assertRefused(String xml, String place, String... words) {
    assertThatThrownBy(() -> parse(xml))
        .isInstanceOf(BuilderException.class)
        .hasMessageStartingWith("m.xml:" + place)
        .hasMessageContainingAll(words);
  }

  @Test
  void cdataAndCommentsBetweenWordsEndRunsButEntitiesDoNot() {
    Element root =
        parse(
            "<!DOCTYPE a [<!ENTITY c 'id, name'>]><a>x &lt; &c; &#65;<![CDATA[<&]]>y <!-- <z> -->w<!-- -->v</a>");
    assertThat(runs(root)).containsExactly("x < id, name A", "<&", "y ", "wv");
    assertThat(root.content())
        .extracting(c -> c.location().column())
        .containsExactly(41, 66, 71, 85);
  }

  @Test
  void everyElementKnowsItsOpeningBracket() {
    Random random = new Random(7);
    String[] noise = {
      "\n",
      "\r\n",
      "  ",
      "a > b",
      "&lt;",
      "&e;",
      "&#10;",
      "<!--> <x> -->",
      "<![CDATA[<x>\n]]>",
      "<![CDATA[]]>",
      "<?pi <x> ?>",
      "é"
    };
    for (int round = 0; round < 200; round++) {
      StringBuilder xml =
          new StringBuilder(
              "\n<?xml version='1.0'?><!DOCTYPE r [<!-- ' ] --><!ENTITY e '<!--]>--><i/>t'>]><r>");
      List<String> expected = new ArrayList<>();
      for (int i = 0; i < 20; i++) {
        xml.append(noise[random.nextInt(noise.length)]).append(noise[random.nextInt(noise.length)]);
        String[] lines = xml.toString().split("\n", -1);
        expected.add("m.xml:" + lines.length + ":" + (lines[lines.length - 1].length() + 1));
        xml.append(random.nextBoolean() ? "<x\n t='a > \"b/>'/>" : "<x t=\"/\"><y/>&e;</x\n>");
      }
      assertThat(parse(xml + "</r>").children())
          .filteredOn(child -> child.name().equals("x"))
          .extracting(child -> child.location().toString())
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,UTF-8,true,é中",
    "UTF-8,utf8,false,é中",
    "UTF-16LE,UTF-16,true,é中",
    "UTF-16BE,UTF-16,true,é中",
    "UTF-16LE,UTF-16,false,é中",
    "UTF-16BE,UTF-16,false,é中",
    "UTF-16LE,UTF-8,true,é中",
    "UTF-32LE,UTF-32,true,é中",
    "UTF-32BE,UTF-32,true,é中",
    "GBK,GBK,false,中文",
    "Shift_JIS,Shift_JIS,false,表ソ",
    "ISO-8859-1,ISO-8859-1,false,éß",
    "UTF-8,UTF-8,false,\uFFFD"
  })
  void readsEncodings(String real, String declared, boolean mark, String word) {
    String xml =
        (mark ? "\uFEFF" : "")
            + "\r\n\r\n<?xml version=\"1.0\" encoding=\""
            + declared
            + "\"?>\r\n<a>"
            + word
            + "\r\n</a>";
    Element root = parse(xml.getBytes(Charset.forName(real)));
    assertThat(runs(root)).containsExactly(word + "\n");
    assertThat(root.location()).hasToString("m.xml:4:1");
    assertThat(XmlParser.parse(new StringReader(xml), "m.xml")).isEqualTo(root);
  }

  @Test
  void aMarkThatTheReaderMisreadIsHarmlessOnlyInAscii() {
    assertThat(runs(parse("ï»¿<a>x</a>"))).containsExactly("x");
    assertRefused("ï»¿<a>Ã©</a>", "1:1", "Pass an InputStream");
  }

  @Test
  void bytesThatDoNotFitAreAnErrorAtTheirPlace() {
    assertThatThrownBy(() -> parse("<a>\ncafé</a>".getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageStartingWith("m.xml:2:4: The byte 0xE9 is not valid here in UTF-8");
    assertThatThrownBy(
            () ->
                parse(
                    "<?xml version='1.0' encoding='UTF-16'?><a/>".getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("declares the encoding UTF-16, but is not saved in it");
    assertThatThrownBy(
            () ->
                parse(
                    "<?xml version='1.0' encoding='UFT-8'?><a/>".getBytes(StandardCharsets.UTF_8)))
        .hasMessageContainingAll("m.xml:1:31", "Did you mean UTF-8?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<!DOCTYPE mapper>",
        "<!DOCTYPE mapper PUBLIC \"-//mybatis.org//DTD Mapper 3.0//EN\" \"absent.dtd\">",
        "<!doctype Mapper public '-//ibatis.apache.org//DTD Mapper 3.0//EN' 'ABSENT.DTD' >",
        "<!doctype mapper SYSTEM 'absent.dtd' [ <!ENTITY unused SYSTEM 'absent.txt'> ]>",
        "<!-- licence --><!DOCTYPE mapper[]><!-- more -->"
      })
  void anyDoctypeLoadsWithoutItsDtd(String doctype) {
    Element root = parse(doctype + "\n<mapper namespace='n'/>");
    assertThat(root)
        .isEqualTo(
            new Element(
                "mapper", Map.of("namespace", "n"), List.of(), new Location("m.xml", 2, 1)));
  }

  @Test
  void theSchemaFormKeepsOnlyOrdinaryAttributesInOrder() {
    Element root =
        parse(
            "<a z='1' s:schemaLocation='urn:m absent.xsd' xmlns='urn:m' xmlns:s='http://www.w3.org/2001/XMLSchema-instance' b='2'/>");
    assertThat(root.attributes()).containsExactly(entry("z", "1"), entry("b", "2"));
  }

  @Test
  void externalAndUndeclaredEntitiesAreErrors(@TempDir Path folder) throws IOException {
    URI file = Files.writeString(folder.resolve("part.txt"), "text").toUri();
    assertRefused(
        "<!DOCTYPE a [<!ENTITY e SYSTEM '" + file + "'>]>\n<a>\n&e;</a>", "3:", "external entity");
    assertRefused(
        "<!DOCTYPE a [<!ENTITY % e SYSTEM '" + file + "'>\n%e;]>\n<a/>", "2:", "external entity");
    assertRefused("<!DOCTYPE a [<!ENTITY e SYSTEM '" + file + "'>]>\n<a b='&e;'/>", "2:", "&e;");
    assertRefused("<!DOCTYPE a SYSTEM 'absent.dtd'>\n<a>&nbsp;</a>", "2:", "nbsp");
    assertRefused(
        "<!DOCTYPE a SYSTEM 'absent.dtd' [<!ENTITY % p ''>%p;]>\n<a b='&nbsp;'/>", "2:", "nbsp");
    assertRefused("<!DOCTYPE a [<!ENTITY e '<b>'>]>\n<a>\n  &e;</a>", "3:3", "entity");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x < 1", "x <= 1", "x <> 1", "x <#{y}", "x <1", "x <y and z", "x <y"})
  void aBareLessThanGetsItsRemedy(String sql) {
    assertRefused("<a><!-- c -->\n" + sql + "</a>", "2:", "&lt;", "CDATA");
  }

  @Test
  void otherCommonSlipsGetTheirPlace() {
    assertRefused("<a>\n<if test='x < 1'/></a>", "2:13", "&lt;");
    assertRefused("<a>\n<if test='x &amp; y && z'/></a>", "2:21", "&amp;");
    assertRefused("<a>\n<b>\n</a>", "3:", "</b>");
    assertRefused("<a>\n<b>", "2:", "XML");
    assertRefused(" \n", "2:1", "no root element");
    assertRefused("url=x", "1:1", "Is this an XML file?");
    assertRefused("<!DOCTYPE a PUBLIC 'x\n<a/>", "1:1", "DOCTYPE is not closed");
    assertRefused("<!DOCTYPE a [\n<a/>", "1:1", "]>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a&hunter2", "a&hunter2;", "a' hunter2", "a<hunter2"})
  void aPasswordThatBreaksTheXmlIsNotQuoted(String password) {
    assertThatThrownBy(() -> parse("<a><property name='password' value='" + password + "'/></a>"))
        .hasMessageStartingWith("m.xml:1:")
        .hasMessageNotContaining("hunter2")
        .hasNoCause();
  }

  @Test
  void refusesWhatIsPastTheLimits() {
    assertThat(parse("<a>".repeat(200) + "</a>".repeat(200)).children()).hasSize(1);
    assertRefused("<a>".repeat(100_000), "1:601", "limit of 200 levels");
    assertRefused("<a>" + "<b/>".repeat(250_000) + "</a>", "1:", "limit of 250000");
    assertRefused("<a>" + " ".repeat(XmlLimits.SIZE) + "</a>", "", "limit of 8 MiB");
    assertRefused(entityChain(10, 10, "ha") + "<a>&e10;</a>", "1:", "Entities expand beyond");
    assertRefused(entityChain(10, 10, "ha") + "<a b='&e10;'/>", "1:", "Entities expand beyond");
    assertRefused(
        entityChain(1, 1000, "x".repeat(10_000)) + "<a>&e1;</a>", "1:", "Entities expand beyond");
    assertRefused(entityChain(5000, 1, "x") + "<a>&e5000;</a>", "1:", "limit of 500 entities");
    assertThat(runs(parse(entityChain(499, 1, "x") + "<a>&e499;</a>"))).containsExactly("x");
    assertThat(runs(parse("<a>" + "&lt;".repeat(300_000) + "</a>")).get(0)).hasSize(300_000);
  }

  private static String entityChain(int length, int fanOut, String last) {
    StringBuilder doctype = new StringBuilder("<!DOCTYPE a [<!ENTITY e0 '" + last + "'>");
    for (int i = 1; i <= length; i++) {
      doctype.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(fanOut) + "'>");
    }
    return doctype + "]>";
  }

  @Test
  void anyDamageEndsInATreeOrABuilderException() {
    String good =
        "<?xml version='1.0' encoding='UTF-8'?>\n<!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY e '<i>x</i>'>]>\n<a b=\"&lt;\"><!-- c --><![CDATA[<]]>&e;<c/><?p q?></a>";
    Random random = new Random(11);
    for (int round = 0; round < 3000; round++) {
      byte[] bytes = good.getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) "<>&'\"[]-?%; /\0é".charAt(random.nextInt(15));
      byte[] damaged = round % 4 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
      Throwable failure = catchThrowable(() -> parse(damaged));
      if (failure != null) {
        assertThat(failure)
            .as(new String(damaged, StandardCharsets.ISO_8859_1))
            .isInstanceOf(BuilderException.class)
            .hasMessageStartingWith("m.xml:");
      }
    }
  }

  @Test
  void writtenContentParsesBackToTheSameRuns() {
    String inner =
        XmlWriter.inner(
            parse("<a>x<![CDATA[<&]]><if test='a &lt; \"b\"&#10;'>]]&gt;<b/></if></a>"));
    assertThat(inner)
        .isEqualTo("x<![CDATA[]]>&lt;&amp;<if test=\"a &lt; &quot;b&quot;&#10;\">]]&gt;<b/></if>");
    assertThat(runs(parse("<a>" + inner + "</a>"))).containsExactly("x", "<&");
  }
}
