program numbers(input, output);
var i, n: integer; x: real; c: char;
begin
  for i := 1 to 5 do begin read(n); write(n:17) end;
  read(c); writeln(c:2); readln;
  for i := 1 to 9 do begin read(x); writeln(x) end;
  { The old way to read to the end: read first, then ask. }
  read(n);
  while not eof(input) do begin write(n:3); read(n) end;
  writeln
end.
