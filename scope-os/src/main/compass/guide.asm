*         GUIDE - display I, the index of displays and commands.

          SUBR   GUIDE
          LDC    GUIDETEXT
          RJM    SHOW
          LDC    TERMS       these are in the list once already, so now they stand out
          RJM    SHOW
          UJN    GUIDEX

*         ITEM is text at a place. It has no zero word, so the items run on as one list, in
*         which the block of TERMS follows that of PROSE.

ITEM      MACRO  LINE,PLACE,WORDS
          CON    DS.Y+HEAD.Y-LINE*14,DS.X+8*PLACE
          DATA   H?WORDS?
          ENDM

TERM      MACRO  LINE,PLACE,FORM,GAP,WORDS
          USE    TERMS
          ITEM   LINE,PLACE,(FORM)
          USE    *
          CON    DS.Y+HEAD.Y-LINE*14,DS.X+8*PLACE+8*GAP
          DATA   H?WORDS?
          ENDM

          USE    PROSE
GUIDETEXT BSS    0
          USE    TERMS
TERMS     BSS    0
          USE    PROSE
          ITEM   0,0,(ONE LETTER SETS THE LEFT TUBE AND TWO SET BOTH, AS IN  HB.)
          TERM   2,2,A.,4,DAYFILE
          TERM   3,2,B.,4,(CONTROL POINTS)
          TERM   4,2,C.,4,MEMORY
          TERM   5,2,D.,4,MEMORY
          TERM   6,2,E.,4,EQUIPMENT
          TERM   2,30,F.,4,FILES
          TERM   3,30,H.,4,QUEUES
          TERM   4,30,I.,4,(THIS INDEX)
          TERM   5,30,P.,4,(PERIPHERAL PROCESSORS)
          TERM   6,30,R.,4,(CENTRAL REGISTERS)
          ITEM   9,0,(FOR THE JOB AT CONTROL POINT 1 TO 7)
          TERM   11,2,1.DROP.,14,(ABORT ITS STEP)
          TERM   12,2,1.KILL.,14,(END IT AT ONCE)
          TERM   13,2,1.GO.,14,(GO ON AFTER A PAUSE)
          TERM   14,2,1.RERUN.,14,(START IT AGAIN)
          TERM   15,2,1.ONSW2.,14,(SET A SENSE SWITCH, 1 TO 6)
          TERM   16,2,1.OFFSW2.,14,(CLEAR ONE)
          ITEM   19,0,(FOR THE MACHINE)
          TERM   21,2,(ON2.  OFF2.),14,(TURN EQUIPMENT 1 TO 3 ON OR OFF)
          TERM   22,2,(C,2000.),14,(SHOW MEMORY FROM 2000 ON C, OR D)
          TERM   23,2,(+  -),14,(PAGE THROUGH IT)
          TERM   24,2,(3000,1234.),14,(ENTER 1234 IN THE WORD AT 3000)
          TERM   25,2,ROSE.,14,(A DIVERSION)
          ITEM   28,0,(DSD COMPLETES WHAT IT CAN. RETURN ENDS AN ENTRY.)
          USE    TERMS
          CON    0
          USE    0
