{ Lines of every length come back as written, with a colon in any place. A final colon gains a blank. }
program lengths(output);
var f: text; length, colon, i, wrong, lines: integer; c: char;

function expected(i: integer): char;
begin if i = colon then expected := ':' else expected := chr(1 + (i * 7 + length) mod 63) end;

begin
  rewrite(f);
  for length := 0 to 45 do
    for colon := 0 to length do begin
      for i := 1 to length do write(f, expected(i));
      writeln(f)
    end;
  reset(f); wrong := 0; lines := 0;
  for length := 0 to 45 do
    for colon := 0 to length do begin
      for i := 1 to length do begin
        if eoln(f) then wrong := wrong + 1;
        read(f, c);
        if c <> expected(i) then wrong := wrong + 1
      end;
      if (colon = length) and (length > 0) then get(f);
      if not eoln(f) or (f^ <> ' ') then wrong := wrong + 1;
      readln(f); lines := lines + 1
    end;
  writeln(lines:5, ' LINES,', wrong:2, ' WRONG, EOF', eof(f):5)
end.
