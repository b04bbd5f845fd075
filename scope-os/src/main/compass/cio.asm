*         CIO - moves words between a job's circular buffer and its file in the station.
*
*         The FET's five words hold the file's name with the function, then FIRST, IN, OUT and
*         LIMIT in their low 18 bits. CIO tells the station the function and how full the
*         buffer is. The station answers with what to do to the buffer, and last with the status.
*         The job may be running meanwhile, so CIO trusts only its own copies of the pointers,
*         and writes back only the one that it moved.

FET.SIZE  EQU    5
FET.IN    EQU    2
FET.OUT   EQU    3

CIO       LDN    FET.SIZE
          RJM    OPERAND
          LDD    REQUEST+1
          LPN    RECALL
          NJN    CIO1
          LDC    M.READY
          ADD    CP
          OAN    CH.MTR
CIO1      RJM    PERFORM
          LJM    VERDICT

*         PERFORM does what the FET at ADDRESS asks. It returns 0, or a reason to stop the job.

          SUBR   PERFORM
          LOAD   ADDRESS
          STORE  FET
          RJM    READFET
          RJM    SANE
          PJN    PERFORM1
          LDN    R.FET
          UJN    PERFORMX
PERFORM1  RJM    PROPOSE
          IAN    CH.ST
          STD    INDEX
          LDN    2
          IAM    LEFT,CH.ST
          LDM    ACTIONS,INDEX
          STD    INDEX
          LJM    0,INDEX

ACTIONS   BSS    0
          ERRNZ  *-ACTIONS-B.KEEP
          CON    CONCLUDE
          ERRNZ  *-ACTIONS-B.FILL
          CON    FILL
          ERRNZ  *-ACTIONS-B.DRAIN
          CON    DRAIN
          ERRNZ  *-ACTIONS-B.RESET
          CON    RESET

FILL      LDC    DEPOSIT
          STD    MOVER
          LOAD   IN
          RJM    CIRCLE
          LDN    FET.IN
          UJN    UPDATE

DRAIN     LDC    FETCH
          STD    MOVER
          LOAD   OUT
          RJM    CIRCLE
          UJN    SETOUT

RESET     LOAD   FIRST
          STORE  POINTER
          LDN    FET.IN
          RJM    SETPTR
SETOUT    LDN    FET.OUT
UPDATE    RJM    SETPTR

*         The status word goes in last: its complete bit tells the job that all is done.

CONCLUDE  LDN    5
          IAM    WORD,CH.ST
          LOAD   FET
          CWD    WORD
          IAN    CH.ST
          DCN    CH.ST
          LJM    PERFORMX

*         READFET copies the four pointers.

          SUBR   READFET
          LDC    FIRST
          STD    INDEX
          LDN    1
          STD    SPAN
READFET1  LOAD   FET
          ADD    SPAN
          CRD    WORD
          LDD    WORD+3
          LPN    77B
          STI    INDEX
          AOD    INDEX
          LDD    WORD+4
          STI    INDEX
          AOD    INDEX
          AOD    SPAN
          SBN    FET.SIZE
          NJN    READFET1
          UJN    READFETX

*         SANE returns a negative A unless 2 <= FIRST <= IN, OUT < LIMIT <= FL. A pointer of
*         400000 or more would look negative, so it goes first.

          SUBR   SANE
          LDN    37B
          SBD    FIRST
          MJN    SANEX
          LDN    37B
          SBD    LIMIT
          MJN    SANEX
          LOAD   FIRST
          SBN    2
          MJN    SANEX
          DIFF   FL,LIMIT
          MJN    SANEX
          LOAD   IN
          RJM    INSIDE
          MJN    SANE1
          LOAD   OUT
          RJM    INSIDE
SANE1     LJM    SANEX

*         INSIDE returns a negative A unless FIRST <= A < LIMIT.

          SUBR   INSIDE
          MJN    INSIDEX
          STORE  POINTER
          DIFF   POINTER,FIRST
          MJN    INSIDEX
          DIFF   LIMIT,POINTER
          SBN    1
          UJN    INSIDEX

*         PROPOSE sends the FET's first word, the request, the size of the buffer and the
*         number of words in it.

          SUBR   PROPOSE
          LDN    F.CIO
          RJM    ASK
          LOAD   FET
          RJM    PUTWORD
          LDN    5
          OAM    REQUEST,CH.ST
          DIFF   LIMIT,FIRST
          STORE  COUNT
          LDN    2
          OAM    COUNT,CH.ST
          DIFF   IN,OUT
          PJN    PROPOSE1
          SUM    IN,COUNT
          STORE  POINTER
          DIFF   POINTER,OUT
PROPOSE1  RJM    PUTPAIR
          LJM    PROPOSEX

*         CIRCLE has MOVER move LEFT words, starting at the pointer in A and wrapping from
*         LIMIT to FIRST. It leaves the new pointer in POINTER.

          SUBR   CIRCLE
CIRCLE1   STORE  POINTER
          LOAD   LEFT
          ZJN    CIRCLEX
          SUM    RA,POINTER
          STORE  ADDRESS
          DIFF   LIMIT,POINTER
          STORE  COUNT
          DIFF   LEFT,COUNT
          MJN    CIRCLE2
          STORE  LEFT        the words reach LIMIT
          RJM    0,MOVER
          LOAD   FIRST
          LJM    CIRCLE1
CIRCLE2   LOAD   LEFT
          STORE  COUNT
          SUM    POINTER,LEFT
          STORE  POINTER
          RJM    0,MOVER
          LJM    CIRCLEX

*         SETPTR stores POINTER in word A of the FET.

          SUBR   SETPTR
          STD    INDEX
          LDN    0
          CRD    WORD
          LOAD   POINTER
          STORE  WORD+3
          LOAD   FET
          ADD    INDEX
          CWD    WORD
          UJN    SETPTRX
