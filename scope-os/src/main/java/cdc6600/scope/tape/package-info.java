/** How SCOPE lays a file of logical records on tape, in SI or I blocks, and the host's images. */
@Internal
package cdc6600.scope.tape;

import cdc6600.emulator.Internal;
