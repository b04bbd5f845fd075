package cdc6600.scope.loader;

/** Links binaries into a program. */
public final class Loader {
  private Loader() {}

  /** Loads what the request names. Whatever is wrong with it comes back among the errors. */
  public static LoadResult load(LoadRequest request) {
    return new Load(request).run();
  }
}
