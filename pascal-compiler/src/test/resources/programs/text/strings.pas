{ Strings come back as written, from every place in a word and across the end of the buffer. }
program strings(output);
const sample = 'THE QUICK: BROWN FOX JUMPS OVER 6600 DOGS';
var f: text; line, i, n, wrong: integer; c: char; back: packed array [1..41] of char;
begin
  rewrite(f);
  for line := 0 to 599 do begin
    for i := 1 to line mod 23 do write(f, '.');
    writeln(f, sample, sample:41 + line mod 3, (line - 300) * sqr(sqr(line)):line mod 17)
  end;
  reset(f); wrong := 0;
  for line := 0 to 599 do begin
    for i := 1 to line mod 23 do get(f);
    for n := 0 to 1 do begin
      for i := 1 to n * (line mod 3) do get(f);
      for i := 1 to 41 do begin read(f, c); back[i] := c end;
      if back <> sample then wrong := wrong + 1
    end;
    read(f, n);
    if (n <> (line - 300) * sqr(sqr(line))) or not eoln(f) then wrong := wrong + 1;
    readln(f)
  end;
  writeln(wrong:2, ' WRONG, EOF', eof(f):5)
end.
