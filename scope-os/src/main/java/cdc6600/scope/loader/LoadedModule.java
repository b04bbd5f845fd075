package cdc6600.scope.loader;

import cdc6600.scope.binary.Address;
import cdc6600.scope.binary.ObjectModule;
import cdc6600.scope.binary.ObjectModule.EntryPoint;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A module that takes part in a load, and where its blocks went. */
final class LoadedModule {
  private final ObjectModule module;
  private final String file;
  private final Map<String, Address> entries = new HashMap<>();

  /** The origin of each relocation base. */
  private final int[] origins;

  LoadedModule(ObjectModule module, String file) {
    this.module = module;
    this.file = file;
    origins = new int[Address.FIRST_COMMON + module.commons().size()];
    for (EntryPoint entry : module.entries()) {
      entries.put(entry.name(), entry.address());
    }
  }

  ObjectModule module() {
    return module;
  }

  String name() {
    return module.name();
  }

  /** Returns the file or library that the module came from. */
  String file() {
    return file;
  }

  void placeProgram(int origin) {
    origins[Address.PROGRAM] = origin;
    origins[Address.NEGATIVE_PROGRAM] = -origin;
  }

  void placeCommon(int index, int origin) {
    origins[Address.FIRST_COMMON + index] = origin;
  }

  int origin(int base) {
    return origins[base];
  }

  int address(Address address) {
    return origin(address.base()) + address.offset();
  }

  /** Returns the address of one of the module's own entry points, or null. */
  @Nullable Integer entry(String name) {
    Address address = entries.get(name);
    return address == null ? null : address(address);
  }
}
