package org.fastspread.plugin.cluster.wire;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;

/** A record as its class and its components, from which its canonical constructor rebuilds it. */
record PackedRecord(Class<?> type, Object[] components) implements Parcels.StandIn {
  private static final ClassValue<RecordLayout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected RecordLayout computeValue(Class<?> type) {
          return RecordLayout.of(type);
        }
      };

  static PackedRecord of(Record record) {
    Field[] fields = LAYOUTS.get(record.getClass()).fields();
    Object[] components = new Object[fields.length];
    try {
      for (int k = 0; k < fields.length; k++) {
        components[k] = fields[k].get(record);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return new PackedRecord(record.getClass(), components);
  }

  @Override
  public Object original() {
    try {
      return LAYOUTS.get(type).constructor().newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("A " + type.getName() + " cannot be rebuilt.", e);
    }
  }

  private record RecordLayout(Field[] fields, Constructor<?> constructor) {
    static RecordLayout of(Class<?> type) {
      RecordComponent[] components = type.asSubclass(Record.class).getRecordComponents();
      Field[] fields = new Field[components.length];
      Class<?>[] types = new Class<?>[components.length];
      try {
        for (int k = 0; k < components.length; k++) {
          fields[k] = type.getDeclaredField(components[k].getName());
          types[k] = components[k].getType();
        }
        Constructor<?> constructor = type.getDeclaredConstructor(types);
        constructor.setAccessible(true);
        AccessibleObject.setAccessible(fields, true);
        return new RecordLayout(fields, constructor);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
