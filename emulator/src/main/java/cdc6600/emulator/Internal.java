package cdc6600.emulator;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a package that is public only for this project's modules, and may change in any release.
 */
@Documented
@Target(ElementType.PACKAGE)
public @interface Internal {}
