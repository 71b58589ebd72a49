package dev.spoonbill.internal.cache.cluster;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The time between two invalidations of a namespace, and the stored form of it and its entries. It
 * is random, not counted, so one that the cluster has lost never comes about again.
 *
 * @param begunAt milliseconds since the epoch
 */
record Generation(long begunAt, UUID id) {
  /** The version of the entries: of their keys, their layout and their content. */
  private static final byte VERSION = 1;

  private static final int BYTES = 3 * Long.BYTES;
  private static final int HEADER = 1 + BYTES;

  static Generation next() {
    return new Generation(System.currentTimeMillis(), UUID.randomUUID());
  }

  /** Has no version, so that nodes of different releases still invalidate each other's entries. */
  static String key(String namespace) {
    return "spoonbill:generation:" + namespace;
  }

  static String entryPrefix(String namespace) {
    return "spoonbill:" + VERSION + ":" + namespace + ":";
  }

  /** The generation that was stored, or null for anything else. */
  static @Nullable Generation read(@Nullable Object stored) {
    if (!(stored instanceof byte[] bytes) || bytes.length != BYTES) {
      return null;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return new Generation(in.getLong(), new UUID(in.getLong(), in.getLong()));
  }

  byte[] bytes() {
    return ByteBuffer.allocate(BYTES)
        .putLong(begunAt)
        .putLong(id.getMostSignificantBits())
        .putLong(id.getLeastSignificantBits())
        .array();
  }

  /** An entry of this generation. */
  byte[] stamp(byte[] content) {
    return ByteBuffer.allocate(HEADER + content.length)
        .put(VERSION)
        .put(bytes())
        .put(content)
        .array();
  }

  /** The content of an entry, or null unless it is of this version and generation. */
  byte @Nullable [] contentOf(@Nullable Object stored) {
    return stored instanceof byte[] entry
            && entry.length > HEADER
            && entry[0] == VERSION
            && Arrays.equals(entry, 1, HEADER, bytes(), 0, BYTES)
        ? Arrays.copyOfRange(entry, HEADER, entry.length)
        : null;
  }
}
