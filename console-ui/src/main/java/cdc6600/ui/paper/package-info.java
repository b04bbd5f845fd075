/** What the 501 prints, as host text or as a PDF of green-bar pages. */
@Internal
package cdc6600.ui.paper;

import cdc6600.emulator.Internal;
