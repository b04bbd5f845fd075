*         BEAM - how DSD draws: the 6612's codes, the layout of a tube, text and numbers.

DS.MODE   EQU    7000B       a function is this, plus one of the next three, plus the tube
DS.SMALL  EQU    0           64 characters to a line
DS.MED    EQU    1           32
DS.DOTS   EQU    10B
DS.RIGHT  EQU    100B
DS.KEYS   EQU    7020B

DS.X      EQU    6000B       data words that move the beam; in dot mode Y also draws
DS.Y      EQU    7000B
DS.LAST   EQU    57B         the last code that is a character
BLANK     EQU    55B

*         Heights on a tube, from 0 at the bottom to 511.

DATE.Y    EQU    500
TITLE.Y   EQU    472
HEAD.Y    EQU    448
REPLY.Y   EQU    26
ENTRY.Y   EQU    2
PITCH     EQU    12          from one line to the next

*         COLUMN moves the beam along the line, to a place counted in small characters.

COLUMN    MACRO  PLACE
          LDC    DS.X+8*PLACE
          OAN    CH.DS
          ENDM

*         SAY draws some text at a column.

SAY       MACRO  PLACE,WORDS
          RJM    INLINE
          CON    DS.X+8*PLACE
          DATA   C?WORDS?
          ENDM

*         MODE chooses the character size in A, or dots, on TUBE. The channel stays active
*         from one call to the next.

          SUBR   MODE
          FJM    *,CH.DS
          DCN    CH.DS+40B   without hanging, if the channel is inactive already
          ADC    DS.MODE
          ADD    TUBE
          FAN    CH.DS
          ACN    CH.DS
          UJN    MODEX

*         ROW moves the beam to the Y word in A.

          SUBR   ROW
          STD    Y
          OAN    CH.DS
          UJN    ROWX

*         DOWN moves it down by A, and NEXTLINE by one line.

          SUBR   DOWN
          LMC    777777B
          ADD    Y
          RJM    ROW
          UJN    DOWNX

          SUBR   NEXTLINE
          LDN    PITCH
          RJM    DOWN
          UJN    NEXTLINEX

*         SHOW sends the words from the address in A up to a zero word, where it leaves
*         POINTER.

          SUBR   SHOW
          STD    POINTER
SHOW1     LDI    POINTER
          ZJN    SHOWX
          OAN    CH.DS
          AOD    POINTER
          UJN    SHOW1

*         INLINE shows the words that follow its call, and returns past them.

INLINE    CON    0
          LDM    INLINE
          RJM    SHOW
          LJM    1,POINTER

*         LETTERS draws the low 12 bits of A as two characters. A first one past DS.LAST
*         would move the beam, so it becomes a blank.

          SUBR   LETTERS
          LPC    7777B
          ADC    -DS.X
          MJN    LETTERS1
          LPN    77B
          ADC    BLANK*100B-DS.X
LETTERS1  ADC    DS.X
          OAN    CH.DS
          UJN    LETTERSX

*         TEXTAT reads the central memory word at the address in A into WORD, and TEXT draws
*         WORD as ten characters.

          SUBR   TEXTAT
          CRD    WORD
          RJM    TEXT
          UJN    TEXTATX

          SUBR   TEXT
          LDN    WORD
          STD    POINTER
TEXT1     LDI    POINTER
          RJM    LETTERS
          AOD    POINTER
          SBN    WORD+5
          NJN    TEXT1
          UJN    TEXTX

*         DIGIT draws the digit in A, and a blank.

          SUBR   DIGIT
          ADN    1R0
          SHN    6
          OAN    CH.DS
          UJN    DIGITX

*         OCTAL2, OCTAL4 and OCTAL6 draw the low 6, 12 or 18 bits of A.

          SUBR   OCTAL2
          LPN    77B
          STD    HALF
          LPN    70B
          STD    BYTE
          SHN    3           the high digit moves up to the first character
          ADD    HALF
          SBD    BYTE
          ADC    2R00
          OAN    CH.DS
          UJN    OCTAL2X

          SUBR   OCTAL4
          STD    PAIR+1
          SHN    -6
          RJM    OCTAL2
          LDD    PAIR+1
          RJM    OCTAL2
          UJN    OCTAL4X

          SUBR   OCTAL6
          STD    PAIR+1
          SHN    -12
          RJM    OCTAL2
          LDD    PAIR+1
          RJM    OCTAL4
          UJN    OCTAL6X

*         OCTAL20 draws WORD as five groups of four digits, from the X word in A.

          SUBR   OCTAL20
          STD    X
          LDN    WORD
          STD    POINTER
OCTAL201  LDD    X
          OAN    CH.DS
          ADN    5*8
          STD    X
          LDI    POINTER
          RJM    OCTAL4
          AOD    POINTER
          SBN    WORD+5
          NJN    OCTAL201
          UJN    OCTAL20X

*         DOTTED draws a level line of dots at Y, from X up to the X in A, COUNT apart.

          SUBR   DOTTED
          STD    HALF
DOTTED1   LDD    X
          ADC    DS.X
          OAN    CH.DS
          LDD    Y
          OAN    CH.DS
          LDD    COUNT
          RAD    X
          SBD    HALF
          MJN    DOTTED1
          UJN    DOTTEDX
