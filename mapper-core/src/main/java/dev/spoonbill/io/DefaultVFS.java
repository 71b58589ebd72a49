package dev.spoonbill.io;

import dev.spoonbill.internal.io.ClassPath;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * Lists folders, jars (also inside other archives), archives under a server's own URL scheme, and
 * WildFly's {@code vfs:} URLs.
 */
public class DefaultVFS extends VFS {
  public DefaultVFS() {}

  @Override
  public boolean isValid() {
    return true;
  }

  @Override
  public List<String> list(URL url, String path) throws IOException {
    List<String> relative =
        switch (url.getProtocol()) {
          case "file" -> inFolder(ClassPath.fileAt(url).toPath());
          case "vfs" -> inVirtualFolder(url);
          default -> inArchive(url);
        };
    String folder = asFolder(path);
    List<String> names = new ArrayList<>();
    for (String name : relative) {
      names.add(folder + name);
    }
    return names;
  }

  /** The names of a jar's files below a path. */
  protected List<String> listResources(JarInputStream jar, String path) throws IOException {
    String folder = asFolder(path);
    List<String> names = new ArrayList<>();
    for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
      if (!entry.isDirectory() && entry.getName().startsWith(folder)) {
        names.add(entry.getName());
      }
    }
    return names;
  }

  /** The path of a package: {@code com/shop} for {@code com.shop}. */
  protected @Nullable String getPackagePath(@Nullable String packageName) {
    return packageName == null ? null : packageName.replace('.', '/');
  }

  private static List<String> inFolder(Path root) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException("Cannot list " + root + ".", e);
    }
  }

  private static List<String> inArchive(URL url) throws IOException {
    if (!(url.openConnection() instanceof JarURLConnection connection)) {
      return inArchiveFile(url);
    }
    // Without the cache the jar is ours to close.
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      return filesBelow(Objects.requireNonNullElse(connection.getEntryName(), ""), jar);
    }
  }

  /**
   * A server may have a scheme of its own whose connections list nothing. Its URLs still have the
   * form {@code scheme:archive!/folder}, so the archive can be opened as a file.
   */
  private static List<String> inArchiveFile(URL url) throws IOException {
    String address = url.getFile();
    int end = address.lastIndexOf("!/");
    if (end < 0) {
      throw unlistable(url);
    }
    String archive = address.substring(0, end);
    File file =
        ClassPath.fileAt(new URL(archive.startsWith("file:") ? archive : "file:" + archive));
    if (!file.isFile()) {
      throw unlistable(url);
    }
    try (JarFile jar = new JarFile(file)) {
      return filesBelow(decoded(address.substring(end + 2)), jar);
    }
  }

  private static String decoded(String path) {
    try {
      return new URI(path).getSchemeSpecificPart();
    } catch (URISyntaxException notEncoded) {
      return path;
    }
  }

  private static List<String> filesBelow(String folder, JarFile jar) {
    String root = asFolder(folder);
    return jar.stream()
        .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(root))
        .map(entry -> entry.getName().substring(root.length()))
        .toList();
  }

  /**
   * A deployment may not see JBoss VFS's classes, so they are reached through the URL's content.
   */
  private static List<String> inVirtualFolder(URL url) throws IOException {
    Object folder = url.getContent();
    Class<?> type = folder.getClass();
    Method descendants = getMethod(type, "getChildrenRecursively");
    Method isFile = getMethod(type, "isFile");
    Method relativeName = getMethod(type, "getPathNameRelativeTo", type);
    if (descendants == null || isFile == null || relativeName == null) {
      throw unlistable(url);
    }
    List<String> names = new ArrayList<>();
    for (Object file : VFS.<List<?>>invoke(descendants, folder)) {
      if (VFS.<Boolean>invoke(isFile, file)) {
        names.add(invoke(relativeName, file, folder));
      }
    }
    return names;
  }

  private static String asFolder(String path) {
    String name = path.startsWith("/") ? path.substring(1) : path;
    return name.isEmpty() || name.endsWith("/") ? name : name + "/";
  }

  private static IOException unlistable(URL url) {
    return new IOException(
        "Cannot list the files at "
            + url
            + ". Name the classes one by one, or set vfsImpl to a VFS that knows such URLs.");
  }
}
