{ The source of compiled-1.tap, for reading only. It calls every entry of the library, and its
  data chooses the way in which it ends. }
program kept(input, output, journal, given*);
label 9;
type
  colour = (red, green, blue);
  link = ^node;
  node = record weight: integer; notes: text end;
  row = array [1..4] of integer;
  entry = packed record name: packed array [1..7] of char; code: 0..777777B; change: -99..99 end;
var
  journal: segmented file of entry;
  given: text;
  ending: char;
  total: integer;

{$E+,X2}
function weigh(a: integer; var b: integer; r: row; function f: integer; e: entry): integer;
begin
  b := b + 1;
  write(' ', e.name, e.change:4);
  weigh := a + r[4] + f(e.code)
end;
{$E-,X4}

procedure texts;
var n: integer; x: real; c: char; stamp: alfa;
begin
  read(n, x); readln; read(c); get(input);
  writeln(n, x, x:8:2, c:3, c, input^, n > 0, n:5 oct, eoln, eof);
  readln;
  output^ := ' '; put(output); writeln('A STRING OF THREE WORDS':25, -maxint:17);
  date(stamp); write(stamp);
  time(stamp); writeln(stamp[2], stamp[3], clock >= 0);
  reset(given); read(given, n); writeln(n);
  message('A WORD FOR THE DAYFILE');
  page(output)
end;

procedure mathematics;
begin
  writeln(sin(1):13:9, cos(1):13:9, arctan(1):13:9, exp(1):13:9, ln(2):13:9, sqrt(2):13:9)
end;

procedure segments;
var e: entry; i: integer;
begin
  rewrite(journal);
  for i := 1 to 3 do begin
    e.name := 'SEGMENT'; e.code := i; e.change := -i;
    write(journal, e); putseg(journal)
  end;
  rewrite(journal, -1); e.code := 7; write(journal, e, e); putseg(journal);
  reset(journal); getseg(journal);
  while not eof(journal) do begin
    while not eos(journal) do begin read(journal, e); write(e.name:8, e.code:2, e.change:3) end;
    writeln; getseg(journal)
  end
end;

procedure heap;
var p: link; n: integer;
begin
  new(p); p^.weight := 40;
  rewrite(p^.notes); writeln(p^.notes, 2); reset(p^.notes); read(p^.notes, n);
  writeln(p^.weight + n);
  dispose(p)
end;

{$B2}
procedure abandon;
var scratch: file of real;
begin
  rewrite(scratch); write(scratch, 0.5); reset(scratch); writeln(scratch^:4:1);
  goto 9
end;

function fail(var count: integer; depth: integer): integer;
var r: row; i, sum: integer; x: real; shade: colour; name: alfa; p: link; last: boolean;
begin
  i := 0; sum := 0; x := 1.5; shade := blue; name := 'TEN LETTER'; p := nil; last := depth = 0;
  if not last then fail := fail(count, depth - 1)
  else
    case ending of
      'E': fail := 0;
      'H': halt;
      'L': begin linelimit(output, 0); writeln end;
      'M': {$T-} fail := p^.weight; {$T+}
      'T': repeat i := i + 1; sum := sum + i; r[i] := sum until sum > count
    end
end;

{$P-}
procedure finish;
var hidden: integer;
begin hidden := fail(total, 1); writeln(' FINISHED', hidden:2) end;
{$P+}

begin
  readln(ending); total := 1000;
  if ending = 'E' then begin texts; mathematics; segments; heap; abandon end;
9:finish
end.
