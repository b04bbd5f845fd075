program components(output);
type big = record id: integer; body: array [1..200] of integer end;
var numbers: file of integer; records: file of big; reals: file of real;
    b: big; i, j, count, sum: integer; x: real;

procedure tally;
begin
  reset(numbers); count := 0; sum := 0;
  while not eof(numbers) do begin read(numbers, i); count := count + 1; sum := sum + i end;
  writeln(count:5, sum:8)
end;

procedure fillwith(n: integer);
var i: integer;
begin rewrite(numbers); for i := 1 to n do write(numbers, i); tally end;

begin
  tally;
  fillwith(1000); tally; fillwith(127); fillwith(128); fillwith(129); fillwith(256); fillwith(0);

  rewrite(records);
  for i := 1 to 5 do begin
    records^.id := i; for j := 1 to 200 do records^.body[j] := i * j;
    put(records)
  end;
  reset(records);
  while not eof(records) do begin b := records^; get(records); write(b.id:2, b.body[200]:5) end;
  writeln;

  rewrite(reals); write(reals, 1, 2.5); writeln(eof(reals):5);
  reset(reals); read(reals, x); writeln(x:4:1, reals^:4:1)
end.
