*         TEXT - the common cases of reading and writing text. X0 is always the file.

          IDENT  P.PTWRD
          ENTRY  P.PTCHR,P.PTWRD,P.STORE
          EXT    P.NOTWR,P.PART,P.DRAIN
LAYOUT    XTEXT

*         P.PTCHR (file, character).
*         P.PTWRD (file, word, count) appends the first 1 to 10 characters of a word.
*         A full word stays in HELD until more follows, so that writeln can see a final colon.

P.PTCHR   LX1    54
          SX2    B1
P.PTWRD   UNLESS WRITING,P.NOTWR
          SA3    X0+HELDBITS
          SA4    X0+HELD
          IX5    X2+X2
          LX2    2
          IX2    X2+X5
          SB2    X2          bits to append
          MX5    1
          SB7    B2-B1
          AX5    B7,X5
          BX1    X5*X1
          SB3    X3          bits held
          SB5    60
          SB5    B5-B3       bits free
          LX1    B5,X1       what does not fit wraps round to the left
          LT     B5,B2,OVERFLOW
          BX6    X4+X1
          SA6    A4
          SX6    B3+B2
          SA6    A3
          RETURN

OVERFLOW  MX5    1
          SB7    B3-B1
          AX5    B7,X5
          BX6    X5*X1
          SA6    A4
          SX6    B2-B5
          SA6    A3
          BX1    -X5*X1
          BX1    X4+X1
          MX5    48
          BX5    -X5*X1
          ZR     X5,P.PART   two colons here would end the line

*         P.STORE (file, word) puts a word in the buffer.

P.STORE   SA2    X0+IN
          SA3    X0+LAST
          BX6    X1
          SA6    X2
          SX6    X2+B1
          SA6    A2
          IX3    X6-X3
          ZR     X3,P.DRAIN
          RETURN
          END

          IDENT  P.WRINT
          ENTRY  P.WRINT,P.PTDIG
          EXT    P.PTWRD,P.WRLNG
LAYOUT    XTEXT

*         P.WRINT (file, value, width) makes a field that fits one word, from right to left.
*         P.PTDIG (file, value, count) fills with zeros instead of blanks.

P.PTDIG   SB7    1R0
          EQ     FIELD

BLANK     EQU    55B

P.WRINT   SB7    BLANK
FIELD     BX3    X1
          AX3    59
          BX4    X1-X3       the magnitude
          BX5    X4
          AX5    29
          NZ     X5,P.WRLNG  ten digits, perhaps
          SX5    10
          IX5    X5-X2
          NG     X5,P.WRLNG
          BX5    X2
          AX5    59
          BX2    -X5*X2
          SB3    X2          the width, or 0 if it was negative
          SB2    B0          characters so far
          MX6    0
          SA5    TENTH

DIGIT     PX1    B0,X4
          FX1    X1*X5
          SX2    1R0
          IX4    X4+X2
          SB2    B2+B1
          UX1    B0,X1       the quotient
          IX2    X1+X1
          IX4    X4-X2
          LX2    2
          IX4    X4-X2       the digit's code
          BX6    X6+X4
          LX6    54
          BX4    X1
          NZ     X4,DIGIT

          SX1    1R-
          NG     X3,PREFIX
FILL      SX2    B2
          BX1    X6
          GE     B2,B3,P.PTWRD
          SX1    B7
PREFIX    BX6    X6+X1
          LX6    54
          SB2    B2+B1
          EQ     FILL

*         A tenth, rounded up and so scaled that the upper product with an integer is an integer.

TENTH     VFD    12/1717B,48/631463146314632B
          END

          IDENT  P.RDCHR
          ENTRY  P.RDCHR
          EXT    P.RDWRD
LAYOUT    XTEXT

*         P.RDCHR (file) returns the window, and moves the next held character into it.

P.RDCHR   UNLESS READING,P.RDWRD
          SA2    X0+HELDBITS
          SA3    X0+HELD
          SA1    X0+WINDOW
          ZR     X2,P.RDWRD
          SX6    X2-6
          SA6    A2
          LX3    6
          BX6    X3
          SA6    A3
          MX4    54
          BX6    -X4*X3
          SA6    A1
          BX6    X1
          RETURN
          END
