*         ALONECIO - CIO on a standalone tape. INPUT is the card reader and OUTPUT the printer.
*         There is no disk: any file can be opened, rewound and closed, but no other moves data.

READ      EQU    10B
WRITE     EQU    14B
READSKP   EQU    20B
WRITER    EQU    24B
WRITEF    EQU    34B
READNS    EQU    250B
CARDROOM  EQU    10          the most words that a card becomes

*         POINT reads word N of the FET into a pair of cells.

POINT     MACRO  PAIR,N
          LOAD   ADDRESS
          ADN    N
          CRD    WORD
          FIELD  WORD
          STORE  PAIR
          ENDM

*         REPLACE stores a pair of cells in word N of the FET.

REPLACE   MACRO  PAIR,N
          LDD    PAIR
          STM    FETWORD+3
          LDD    PAIR+1
          STM    FETWORD+4
          LOAD   ADDRESS
          ADN    N
          CWM    FETWORD,ONE
          ENDM

*         STEP moves a pointer on, and round from LIMIT to FIRST.

STEP      MACRO  PAIR
          LOCAL  DONE
          AOD    PAIR+1
          SHN    -12
          RAD    PAIR
          DIFF   PAIR,LIMIT
          NJN    DONE
          LOAD   FIRST
          STORE  PAIR
DONE      BSS    0
          ENDM

*         BELOW refuses the request unless one pointer is below another; WITHIN, or equal to it.

BELOW     MACRO  LOW,HIGH
          DIFF   LOW,HIGH
          RJM    INSIST
          ENDM

WITHIN    MACRO  LOW,HIGH
          DIFF   LOW,HIGH
          SBN    1
          RJM    INSIST
          ENDM

          SUBR   INSIST
          MJN    INSISTX
          LJM    BADCALL

FETWORD   BSSZ   5
INPUT     VFD    48/0LINPUT
OUTPUT    VFD    48/0LOUTPUT

CIO       LDN    5
          RJM    OPERAND
          CRD    CODE
          RJM    FUNCTION
          ZJN    FINISHED
          SBN    WRITEF+1
          MJN    MOVE
          ADC    WRITEF+1-READNS
          ZJN    NOFILE
FINISHED  RJM    COMPLETE
          LJM    RESUME

*         A program that is already ending may flush its other files, to no effect.

NOFILE    LDD    FAILED
          NJN    FINISHED
          SAY    (THIS TAPE CAN ONLY READ INPUT AND WRITE OUTPUT)
          LJM    REFUSE

MOVE      RJM    POINTERS
          LDD    CODE+4
          LPN    4           set in every function that writes
          ZJN    MOVE1
          LDC    OUTPUT
          RJM    NAMED
          NJN    NOFILE
          LJM    PUT
MOVE1     LDC    INPUT
          RJM    NAMED
          NJN    NOFILE
          LJM    GET

*         FUNCTION leaves the FET's function in A.

          SUBR   FUNCTION
          LDD    CODE+4
          LPC    774B
          UJN    FUNCTIONX

*         NAMED leaves A zero if the FET has the name at A.

          SUBR   NAMED
          STD    INDEX
          ECHO   3,N=(0,1,2)
          LDM    N,INDEX
          LMD    CODE+N
          NJN    NAMEDX
          LDD    CODE+3
          SHN    -6
          UJN    NAMEDX

*         POINTERS reads the four pointers, and checks them against the field and each other.

          SUBR   POINTERS
          POINT  FIRST,1
          POINT  IN,2
          POINT  OUT,3
          POINT  LIMIT,4
          LOAD   FIRST
          RJM    LOCATE
          LOAD   LIMIT
          SBN    1
          RJM    LOCATE
          ECHO   4,P=(IN,OUT)
          LOAD   P
          RJM    LOCATE
          WITHIN FIRST,P
          BELOW  P,LIMIT
          LJM    POINTERSX

*         PUT prints all that is in the buffer. A record's end also ends an unfinished line.

PUT       DIFF   IN,OUT
          NJN    PUT1
          LJM    PUT2
PUT1      LOAD   OUT
          ADC    RA
          RJM    PRINT
          STEP   OUT
          LJM    PUT
PUT2      REPLACE OUT,3
          RJM    FUNCTION
          SBN    WRITE
          ZJN    PUT3
          RJM    FLUSH
PUT3      LJM    FINISHED

*         GET reads cards until the record ends, or until the buffer is full and this is a READ.

GET       DIFF   OUT,IN
          SBN    1
          PJN    GET1
          SUM    OUT,LIMIT   the room wraps round: OUT+LIMIT-IN-FIRST-1
          SHN    6
          SBD    IN
          SBD    FIRST
          SHN    12
          SBD    IN+1
          SBD    FIRST+1
          SBN    1
GET1      SBN    CARDROOM
          PJN    GET2
          LJM    FULL
GET2      RJM    CARD
          NJN    ENDED
          RJM    PACK
          LJM    GET

FULL      RJM    FUNCTION
          SBN    READSKP
          ZJN    SKIP
          LDN    READ+1
          UJN    ENDED
SKIP      RJM    CARD
          ZJN    SKIP

*         ENDED stores the status in A, with the file's binary bit.

ENDED     STORE  POINTER
          LDD    CODE+3
          SCN    77B
          ADD    POINTER
          STD    CODE+3
          LDD    CODE+4
          LPN    2
          ADD    POINTER+1
          STD    CODE+4
          REPLACE IN,2
          LOAD   ADDRESS
          CWD    CODE
          LJM    RESUME

*         DELIVER adds PACKED to the buffer.

          SUBR   DELIVER
          LOAD   IN
          ADC    RA
          CWM    PACKED,ONE
          STEP   IN
          LJM    DELIVERX
