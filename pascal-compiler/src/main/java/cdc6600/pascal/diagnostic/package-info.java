/** What the compiler has to say about a program: errors by the manual's numbers, and warnings. */
@Internal
package cdc6600.pascal.diagnostic;

import cdc6600.emulator.Internal;
