package dev.spoonbill.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.internal.xml.XmlParser;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResourcesTest {
  @TempDir Path temp;
  private Path folder;
  private URLClassLoader loader;

  @BeforeEach
  void createLoader() throws IOException {
    folder = Files.createDirectory(temp.resolve("my files"));
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
  }

  @AfterEach
  void reset() throws IOException {
    Resources.setDefaultClassLoader(null);
    Resources.setCharset(null);
    loader.close();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "ISO-8859-1,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false"
  })
  void readsPropertiesAsPeopleSaveThem(String charset, boolean mark) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("db.properties"),
            (mark ? "\uFEFF" : "") + "user=José\r\ncity=K\\u00f6ln\r\n",
            Charset.forName(charset));
    assertThat(Resources.getResourceAsProperties(loader, "db.properties"))
        .isEqualTo(Map.of("user", "José", "city", "Köln"));
    assertThat(Resources.getUrlAsProperties("file:" + file)).containsEntry("user", "José");
  }

  @Test
  void aLineInAnotherEncodingLeavesTheOthersIntact() throws IOException {
    Path file = Files.writeString(folder.resolve("db.properties"), "user=José\n");
    Files.writeString(file, "# 数据库\n", Charset.forName("GBK"), StandardOpenOption.APPEND);
    assertThat(Resources.getResourceAsProperties(loader, "db.properties"))
        .isEqualTo(Map.of("user", "José"));
  }

  @Test
  void aBrokenEscapeNamesTheFile() throws IOException {
    Files.writeString(folder.resolve("db.properties"), "home=C:\\users");
    assertThatThrownBy(() -> Resources.getResourceAsProperties(loader, "db.properties"))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("db.properties", "backslash");
  }

  @Test
  void findsFilesThroughTheDefaultLoader() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "a");
    assertThatThrownBy(() -> Resources.getResourceAsStream("a.txt"))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("a.txt");
    Resources.setDefaultClassLoader(loader);
    assertThat(Resources.getResourceAsFile("a.txt")).isEqualTo(file.toFile());
    assertThat(Resources.getResourceAsStream("/a.txt")).hasContent("a");
  }

  @Test
  void aReaderOfXmlFollowsTheDeclarationUnlessACharsetIsSet() throws IOException {
    Files.writeString(
        folder.resolve("a.xml"),
        "<?xml version='1.0' encoding='GBK'?><a b='中'/>",
        Charset.forName("GBK"));
    assertThat(XmlParser.parse(Resources.getResourceAsReader(loader, "a.xml"), "a").required("b"))
        .isEqualTo("中");
    Resources.setCharset(StandardCharsets.ISO_8859_1);
    assertThat(XmlParser.parse(Resources.getResourceAsReader(loader, "a.xml"), "a").required("b"))
        .isEqualTo("ÖÐ");
  }

  @Test
  void classNamesMayHaveSpacesAndTheOldPrefix() throws ClassNotFoundException {
    assertThat(Resources.classForName(" java.lang.String\n")).isEqualTo(String.class);
    assertThat(Resources.classForName("org.apache.ibatis.io.DefaultVFS"))
        .isEqualTo(DefaultVFS.class);
    assertThatThrownBy(() -> Resources.classForName("org.apache.ibatis.Nothing"))
        .isInstanceOf(ClassNotFoundException.class)
        .hasMessageContaining("org.apache.ibatis.Nothing");
  }
}
