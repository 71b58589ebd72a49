package dev.spoonbill.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.spoonbill.io.DefaultVFS;
import dev.spoonbill.io.VFS;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.jboss.vfs.TempFileProvider;
import org.jboss.vfs.VirtualFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class PackageScannerTest {
  @TempDir Path temp;
  private final ClassLoader original = Thread.currentThread().getContextClassLoader();

  @AfterEach
  void reset() {
    Thread.currentThread().setContextClassLoader(original);
    VFS.addImplClass(DefaultVFS.class);
  }

  @Test
  void findsOnePackageAcrossFoldersAndJars() throws IOException {
    Path folder = temp.resolve("my classes+é");
    for (String name : List.of("shop/B", "shop/deep/D", "shopping/Other")) {
      Path file = folder.resolve(name + ".class");
      Files.createDirectories(file.getParent());
      Files.write(file, classFile(name, "java/lang/Object"));
    }
    Files.writeString(folder.resolve("shop/B.xml"), "");
    Path first =
        jar("first one.jar", "shop/C", "shop/C$Inner", "shop/package-info", "shopping/More");
    Path second = jar("second.jar", "shop/A", "shop/C");
    try (URLClassLoader loader = loaderOf(folder, first, second)) {
      assertThat(scan(loader, " shop "))
          .containsExactly("shop.A", "shop.B", "shop.C", "shop.C$Inner", "shop.deep.D");
      assertThat(scan(loader, "shop.absent")).isEmpty();
    }
  }

  @Test
  void leavesOutAClassThatCannotBeLinked() throws IOException {
    Files.createDirectory(temp.resolve("shop"));
    Files.write(temp.resolve("shop/A.class"), classFile("shop/A", "absent/Base"));
    Files.write(temp.resolve("shop/B.class"), classFile("shop/B", "java/lang/Object"));
    try (URLClassLoader loader = loaderOf(temp)) {
      assertThat(scan(loader, "shop")).containsExactly("shop.B");
    }
  }

  @Test
  void listsAJarMountedInJbossVfs() throws IOException {
    Path jar = jar("lib.jar", "shop/A", "shop/deep/D", "shopping/Other");
    VirtualFile mount = org.jboss.vfs.VFS.getChild("/content/my app.war/WEB-INF/lib/lib.jar");
    ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor();
    try (TempFileProvider files = TempFileProvider.create("scan", executor);
        Closeable mounted = org.jboss.vfs.VFS.mountZip(jar.toFile(), mount, files)) {
      URL url = mount.getChild("shop").toURL();
      assertThat(url).hasProtocol("vfs");
      assertThat(new DefaultVFS().list(url, "shop"))
          .containsExactlyInAnyOrder("shop/A.class", "shop/deep/D.class");
    } finally {
      executor.shutdown();
    }
  }

  @Test
  void listsAnArchiveUnderAnyScheme() throws IOException {
    Path war =
        jar(
            "my app+é.war",
            "shop/A",
            "WEB-INF/classes/café/B",
            "WEB-INF/classes/café/deep/D",
            "WEB-INF/classes/cafés/Other");
    for (String archive :
        List.of(war.toUri().toString(), war.toUri().getRawPath(), "file:" + war)) {
      for (String folder : List.of("café", "caf%C3%A9/")) {
        URL url = serverUrl(archive + "!/WEB-INF/classes/" + folder);
        assertThat(new DefaultVFS().list(url, "café"))
            .containsExactly("café/B.class", "café/deep/D.class");
      }
      assertThat(new DefaultVFS().list(serverUrl(archive + "!/"), ""))
          .hasSize(4)
          .contains("shop/A.class");
    }
  }

  @Test
  void namesTheRemedyForAUrlThatLeadsToNoArchiveFile() throws IOException {
    URI war = jar("app.war", "shop/A").toUri();
    for (String address :
        List.of("/shop", war + "!/WEB-INF/lib/lib.jar!/shop", war + ".gone!/shop")) {
      assertThatIOException()
          .isThrownBy(() -> new DefaultVFS().list(serverUrl(address), "shop"))
          .withMessageContainingAll(address, "vfsImpl");
    }
  }

  /** A URL whose connection is no {@code JarURLConnection}, as Open Liberty's is not. */
  private static URL serverUrl(String address) throws IOException {
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}
            };
          }
        };
    return new URL(null, "server:" + address, handler);
  }

  @Test
  void usesTheUsersVfsIfItIsValid() {
    VFS.addImplClass(Fixed.class);
    VFS.addImplClass(Invalid.class);
    assertThat(PackageScanner.classesIn("java.util")).containsExactly(List.class);
  }

  public static class Fixed extends DefaultVFS {
    @Override
    public List<String> list(String path) {
      return List.of(path + "/List.class");
    }
  }

  public static class Invalid extends DefaultVFS {
    @Override
    public boolean isValid() {
      return false;
    }
  }

  private static List<String> scan(ClassLoader loader, String name) {
    Thread.currentThread().setContextClassLoader(loader);
    return PackageScanner.classesIn(name).stream().map(Class::getName).toList();
  }

  private URLClassLoader loaderOf(Path... places) throws IOException {
    URL[] urls = new URL[places.length];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = places[i].toUri().toURL();
    }
    return new URLClassLoader(urls, original);
  }

  private Path jar(String fileName, String... classes) throws IOException {
    Path file = temp.resolve(fileName);
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(new JarEntry("shop/"));
      for (String name : classes) {
        jar.putNextEntry(new JarEntry(name + ".class"));
        jar.write(classFile(name, "java/lang/Object"));
      }
    }
    return file;
  }

  /** A class whose initialiser throws, so that a scan that ran it would lose the class. */
  private static byte[] classFile(String name, String superName) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, superName, null);
    MethodVisitor initialiser =
        writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    initialiser.visitInsn(Opcodes.ACONST_NULL);
    initialiser.visitInsn(Opcodes.ATHROW);
    initialiser.visitMaxs(0, 0);
    return writer.toByteArray();
  }
}
