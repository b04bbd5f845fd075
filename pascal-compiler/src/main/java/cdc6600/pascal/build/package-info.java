/** What the build runs to make the run-time library. Nothing here is used at run time. */
@Internal
package cdc6600.pascal.build;

import cdc6600.emulator.Internal;
