package dev.spoonbill.internal.io;

import java.io.FilterInputStream;
import java.io.InputStream;

/** The bytes of a file, with its name. */
public final class NamedStream extends FilterInputStream implements NamedInput {
  private final String name;

  public NamedStream(InputStream in, String name) {
    super(in);
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }
}
