          IDENT  DSL
          PERIPH
*         DSL - the deadstart loader.
*
*         The panel's program has PP5 read this, the tape's first record. Each later record is
*         the memory of one PP from address 0: its starting address less one, its number, and
*         its program. After deadstart PP n waits for just that on channel n, except that the
*         panel has moved PP0 to channel 13. The last record is PP5's own.

COMMON    XTEXT

OWN       EQU    5           the PP that the panel starts
CH.PP0    EQU    13B
RECORD    EQU    200B        where a record is read
NUMBER    EQU    RECORD+1
ROOM      EQU    7777B-RECORD

          ORG    0
          CON    START-1
          BSS    1           the PP's number
LENGTH    BSS    1
CHANNEL   BSS    1

START     DCN    CH.CR       deadstart left it active, and no PP is listening
NEXT      RJM    READ
          LDC    ROOM
          IAM    RECORD,CH.MT
          LMC    777777B     A was the room left
          ADC    ROOM
          STD    LENGTH
          LDM    NUMBER
          SBN    OWN
          ZJN    LAST
          LDM    NUMBER
          NJN    AIM
          LDN    CH.PP0
AIM       STD    CHANNEL
          RJM    SEND
          UJN    NEXT

*         The input overwrites this program, and ends with a jump to the new one.

LAST      FNC    MT.BACK,CH.MT
          RJM    READ
          LDC    7777B
          IAM    0,CH.MT

*         READ starts the tape on the record that is next.

          SUBR   READ
          FNC    MT.READ,CH.MT
          ACN    CH.MT
          UJN    READX

*         SEND passes the record down CHANNEL. A channel number is part of an instruction,
*         so it builds the three that it needs.

          SUBR   SEND
          LDC    7300B       OAM
          ADD    CHANNEL
          STM    OUTPUT
          ADC    6600B-7300B FJM
          STM    DRAIN
          ADC    7500B-6600B DCN
          STM    RELEASE
          LDD    LENGTH
OUTPUT    OAM    RECORD,0
DRAIN     FJM    *,0
RELEASE   DCN    0
          UJN    SENDX

          ERRPL  *-RECORD
          END
