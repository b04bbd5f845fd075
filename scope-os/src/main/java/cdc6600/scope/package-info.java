/** SCOPE 3.4: PP programs, the station, job control, files, the loader and COMPASS. */
@Internal
package cdc6600.scope;

import cdc6600.emulator.Internal;
