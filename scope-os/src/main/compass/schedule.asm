*         1SC - the system's ear at the station, which cannot interrupt.
*
*         1SC gives the station the clock, and gets the date and the time of day as text. It
*         also learns of any control point where the station wants 1AJ: for a new job, for
*         storage that has come free, or at the operator's word.

SC        LDC    3R1SC
          RJM    SIGN
          LDN    3
          STD    WORDS
SC1       LDN    F.POLL
          RJM    ASK
          LDN    T.CLOCK
          RJM    PUTWORD
          LDN    3*5
          IAM    BUFFER,CH.ST
          LDN    T.DATE
          CWM    BUFFER,WORDS
          IAN    CH.ST
          DCN    CH.ST
          ZJN    SC2
          ADN    R.ATTEND*8
          OAN    CH.MTR
          UJN    SC1
SC2       LDC    REST
          SLEEP
          UJN    SC1
