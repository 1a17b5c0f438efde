package dev.totum.runtime;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds which methods of a record the compiler wrote. Reflection cannot tell them from an override
 * that is also final, so this looks at their code (JVMS chapter 4).
 */
final class ImplicitMethods {
  private static final int GETFIELD = 0xb4;
  private static final int INVOKEDYNAMIC = 0xba;
  private static final Set<String> OF_OBJECT =
      Set.of("equals(Ljava/lang/Object;)Z", "hashCode()I", "toString()Ljava/lang/String;");

  private final DataInputStream in;
  private final Set<String> names = new HashSet<>();
  private String[] texts = {};
  private int[] references = {};

  private ImplicitMethods(DataInputStream in) {
    this.in = in;
  }

  /** Which of "equals", "hashCode", "toString" and accessors such as "left()" are implicit. */
  static Set<String> of(Class<?> type) {
    try (InputStream file =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return file == null
          ? byModifier(type)
          : new ImplicitMethods(new DataInputStream(file)).read();
    } catch (IOException unreadable) {
      return byModifier(type);
    }
  }

  /** For a class that has no file. The compiler's methods are final, and few overrides are. */
  private static Set<String> byModifier(Class<?> type) {
    Set<String> names = new HashSet<>();
    for (Method method : Object.class.getMethods()) {
      try {
        Method own = type.getDeclaredMethod(method.getName(), method.getParameterTypes());
        if (Modifier.isFinal(own.getModifiers())) {
          names.add(own.getName());
        }
      } catch (NoSuchMethodException inherited) {
        // One of the methods that no record can declare.
      }
    }
    return names;
  }

  private Set<String> read() throws IOException {
    in.skipNBytes(8);
    readConstants();
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    readMembers(); // fields
    readMembers(); // methods
    return names;
  }

  /** Keeps each text, and for a field the way to its name. */
  private void readConstants() throws IOException {
    texts = new String[in.readUnsignedShort()];
    references = new int[texts.length];
    int index = 1;
    while (index < texts.length) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts[index] = in.readUTF();
        case 9 -> references[index] = in.readInt() & 0xffff;
        case 12 -> references[index] = in.readInt() >>> 16;
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 10, 11, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> in.skipNBytes(8);
        default -> throw new IOException("unknown constant " + tag);
      }
      index += tag == 5 || tag == 6 ? 2 : 1;
    }
  }

  private void readMembers() throws IOException {
    for (int members = in.readUnsignedShort(); members > 0; members--) {
      in.skipNBytes(2);
      String name = texts[in.readUnsignedShort()];
      String descriptor = texts[in.readUnsignedShort()];
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        boolean isCode = texts[in.readUnsignedShort()].equals("Code");
        int length = in.readInt();
        if (isCode) {
          in.skipNBytes(4);
          byte[] code = in.readNBytes(in.readInt());
          length -= 8 + code.length;
          if (isImplicit(name, descriptor, code)) {
            names.add(OF_OBJECT.contains(name + descriptor) ? name : name + "()");
          }
        }
        in.skipNBytes(length);
      }
    }
  }

  /** Such a method loads its arguments, runs one instruction and returns. */
  private boolean isImplicit(String name, String descriptor, byte[] code) {
    if (OF_OBJECT.contains(name + descriptor)) {
      int loads = name.equals("equals") ? 2 : 1;
      return code.length == loads + 6 && (code[loads] & 0xff) == INVOKEDYNAMIC;
    }
    if (!descriptor.startsWith("()") || code.length != 5 || (code[1] & 0xff) != GETFIELD) {
      return false;
    }
    int field = (code[2] & 0xff) << 8 | (code[3] & 0xff);
    return name.equals(texts[references[references[field]]]);
  }
}
