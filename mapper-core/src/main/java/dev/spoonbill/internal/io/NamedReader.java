package dev.spoonbill.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The characters of a file, with its name. */
public final class NamedReader extends Reader implements NamedInput {
  private final NamedStream bytes;
  private final @Nullable Charset charset;
  private @Nullable Reader decoder;

  /** A null charset stands for the platform's. */
  public NamedReader(NamedStream bytes, @Nullable Charset charset) {
    this.bytes = bytes;
    this.charset = charset;
  }

  @Override
  public String name() {
    return bytes.name();
  }

  /**
   * The file's bytes, if nobody has chosen an encoding or begun to read. A format that declares its
   * encoding is then better read from these than in the platform's.
   */
  public @Nullable InputStream undecoded() {
    return charset == null && decoder == null ? bytes : null;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    return decoder().read(buffer, offset, length);
  }

  @Override
  public boolean ready() throws IOException {
    return decoder().ready();
  }

  @Override
  public void close() throws IOException {
    decoder().close();
  }

  private Reader decoder() {
    if (decoder == null) {
      decoder = new InputStreamReader(bytes, charset != null ? charset : Charset.defaultCharset());
    }
    return decoder;
  }
}
