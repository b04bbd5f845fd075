package cdc6600.pascal.tree;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A record. */
public final class RecordType implements Type {
  private final FieldList layout;
  private final boolean packed;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private int bits = 1;
  private boolean containsFile;

  public RecordType(FieldList layout, boolean packed) {
    this.layout = layout;
    this.packed = packed;
    collect(layout);
    if (!packed || layout.words() > 1) {
      bits = WORD_BITS;
    }
  }

  private void collect(FieldList list) {
    for (Field field : list.fields()) {
      fields.putIfAbsent(field.name(), field);
      bits = Math.max(bits, WORD_BITS - field.shift());
      containsFile |= field.type().containsFile();
    }
    for (FieldList.Variant variant : list.variants()) {
      collect(variant.fields());
    }
  }

  public FieldList layout() {
    return layout;
  }

  public boolean packed() {
    return packed;
  }

  /** The fields of all variants by name, in the order of their declaration. */
  public Map<String, Field> fields() {
    return Collections.unmodifiableMap(fields);
  }

  @Override
  public int words() {
    return layout.words();
  }

  @Override
  public int bits() {
    return bits;
  }

  @Override
  public boolean containsFile() {
    return containsFile;
  }
}
