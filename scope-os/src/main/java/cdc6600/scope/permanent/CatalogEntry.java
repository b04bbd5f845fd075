package cdc6600.scope.permanent;

import java.time.LocalDate;

/**
 * What the catalog knows of a cycle.
 *
 * @param retention the days for which its owner asked to keep it; 999 is for ever
 * @param checksum the CRC-32 of its stored records
 */
public record CatalogEntry(
    CycleName name,
    LocalDate created,
    int retention,
    Passwords passwords,
    int words,
    int checksum) {}
