{ Files in frames, arrays, records and the heap. Their buffers come from the heap, so a probe shows
  whether they were released. }
program local(output);
label 1;
type holder = record tag: integer; f: array [1..3] of text end;
var h: ^holder; start, i: integer;

function probe: integer;
var p: ^integer;
begin new(p); probe := ord(p); dispose(p) end;

procedure use(var h: holder);
var i, n: integer;
begin
  for i := 1 to 3 do begin rewrite(h.f[i]); writeln(h.f[i], h.tag * 10 + i) end;
  for i := 1 to 3 do begin reset(h.f[i]); read(h.f[i], n); write(n:3) end
end;

procedure nest(depth: integer; jump: boolean);
var mine: holder; n: integer;
begin
  mine.tag := depth; use(mine);
  if depth < 3 then nest(depth + 1, jump) else if jump then goto 1;
  reset(mine.f[2]); read(mine.f[2], n); write(n:3)
end;

procedure fresh;
var f: file of integer;
begin reset(f); write(eof(f):5); rewrite(f); write(f, 1); reset(f) end;

begin
  start := probe;
  nest(1, false); writeln(probe = start:6);
  nest(1, true);
1:writeln(probe = start:6);
  new(h); h^.tag := 7; use(h^); write(probe = start:6); dispose(h); writeln(probe = start:6);
  for i := 1 to 3 do fresh;
  writeln
end.
