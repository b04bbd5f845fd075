package cdc6600.pascal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a record or of one of its variants. Variants overlay each other.
 *
 * @param fields the fixed fields, and last the tag field if there is one
 * @param tagField null unless there is a variant part, and it names one
 * @param tagType the type that selects a variant, or null if there is no variant part
 * @param words the size of the whole record, when it has the largest of these variants
 */
public record FieldList(
    List<Field> fields,
    @Nullable Field tagField,
    @Nullable Type tagType,
    List<Variant> variants,
    int words) {
  /** The fields that go with some values of the tag. */
  public record Variant(List<Long> labels, FieldList fields) {}
}
