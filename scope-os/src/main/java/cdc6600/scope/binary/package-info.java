/**
 * CDC's binary formats. A compiler builds an {@link cdc6600.scope.binary.ObjectModule}; {@link
 * cdc6600.scope.binary.Binary} turns it into one logical record of loader tables and back; a {@link
 * cdc6600.scope.binary.Library} is a named collection of modules.
 */
@Internal
package cdc6600.scope.binary;

import cdc6600.emulator.Internal;
