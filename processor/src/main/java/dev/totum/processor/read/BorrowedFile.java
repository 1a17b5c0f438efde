package dev.totum.processor.read;

import java.util.function.Supplier;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileObject;

/** A file of the user's compilation, lent to the private one. */
final class BorrowedFile extends ForwardingJavaFileObject<JavaFileObject> {
  private final Kind kind;
  private final String binaryName;
  private final Supplier<String> text;

  /** The text is asked for only if the file is a source, and only if javac needs it. */
  BorrowedFile(JavaFileObject file, Kind kind, String binaryName, Supplier<String> text) {
    super(file);
    this.kind = kind;
    this.binaryName = binaryName;
    this.text = text;
  }

  String binaryName() {
    return binaryName;
  }

  @Override
  public Kind getKind() {
    return kind;
  }

  /** A description is a source under the name of a class file. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind wanted) {
    return wanted == kind && super.isNameCompatible(simpleName, fileObject.getKind());
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text.get();
  }
}
