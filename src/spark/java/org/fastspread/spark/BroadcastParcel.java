package org.fastspread.spark;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A packed batch, or bulky data such as a network. An executor keeps one copy of each broadcast, so
 * the parcel is opened once there, and what is derived from a network serves every later job.
 */
final class BroadcastParcel implements Serializable {
  private static final long serialVersionUID = 1L;

  private final byte[] bytes;
  private transient @Nullable Object content;

  BroadcastParcel(byte[] bytes) {
    this.bytes = bytes;
  }

  synchronized <T> T open(Class<T> type, Function<byte[], Object> unpack) {
    if (content == null) {
      content = unpack.apply(bytes);
    }
    return type.cast(content);
  }
}
