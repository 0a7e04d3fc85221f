package org.fastspread.plugin.cluster.wire;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.fastspread.core.batch.Bulky;

/**
 * Copies values between JVMs, to the bit. This is Java's serialization, extended to every record
 * and to optionals, so that the core's types need no marks. Bulky data can travel on its own.
 */
public final class Parcels {
  /** Results come from other machines, so no class but ours and the JDK's values is built. */
  private static final ObjectInputFilter KNOWN_CLASSES =
      ObjectInputFilter.Config.createFilter(
          "org.fastspread.**;java.lang.*;java.util.*;java.time.*;java.math.*;!*");

  private Parcels() {}

  /** Packs a value whole. */
  public static byte[] pack(Object value) {
    return write(value, data -> data);
  }

  /** Packs a value, with a number in the place of each piece of bulky data. */
  public static byte[] pack(Object value, ToLongFunction<Bulky> numbers) {
    return write(value, data -> new BulkNumber(numbers.applyAsLong(data)));
  }

  public static Object unpack(byte[] bytes) {
    return unpack(bytes, Map.of());
  }

  /** Unpacks a value, and puts bulky data back in the place of its numbers. */
  public static Object unpack(byte[] bytes, Map<Long, Bulky> bulk) {
    try (var in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          {
            setObjectInputFilter(KNOWN_CLASSES);
            enableResolveObject(true);
          }

          @Override
          protected Object resolveObject(Object read) {
            if (read instanceof BulkNumber number) {
              return Optional.ofNullable(bulk.get(number.value())).orElseThrow();
            }
            return read instanceof StandIn standIn ? standIn.original() : read;
          }
        }) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(
          "The database and the job jar may come from different builds: " + e, e);
    }
  }

  private static byte[] write(Object value, Function<Bulky, Serializable> bulk) {
    var bytes = new ByteArrayOutputStream();
    try (var out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object found) {
            return found instanceof Bulky data ? bulk.apply(data) : packable(found);
          }
        }) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "A %s cannot be sent to another JVM; see Batch. %s"
              .formatted(value.getClass().getName(), e),
          e);
    }
    return bytes.toByteArray();
  }

  private static Object packable(Object value) {
    if (value instanceof Serializable) {
      return value;
    } else if (value instanceof Record record) {
      return PackedRecord.of(record);
    } else if (value instanceof List<?> view) {
      return new ArrayList<>(view);
    } else if (value instanceof Optional<?> optional) {
      return new PackedOptional(optional.stream().toArray());
    } else if (value instanceof OptionalDouble optional) {
      return new PackedOptional(optional.stream().toArray());
    } else if (value instanceof OptionalLong optional) {
      return new PackedOptional(optional.stream().toArray());
    } else if (value instanceof OptionalInt optional) {
      return new PackedOptional(optional.stream().toArray());
    }
    return value;
  }

  /** Travels in the place of a value that Java would refuse. */
  interface StandIn extends Serializable {
    Object original();
  }

  private record BulkNumber(long value) implements Serializable {}

  /** An optional as an array of no or one element. */
  private record PackedOptional(Object array) implements StandIn {
    @Override
    public Object original() {
      if (array instanceof double[] values) {
        return Arrays.stream(values).findAny();
      } else if (array instanceof long[] values) {
        return Arrays.stream(values).findAny();
      } else if (array instanceof int[] values) {
        return Arrays.stream(values).findAny();
      }
      return Arrays.stream((Object[]) array).findAny();
    }
  }
}
