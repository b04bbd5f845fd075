program routines(output);
type row = array [1..4] of integer;
var r: row; a, b: integer;

function iseven(n: integer): boolean; forward;
function isodd(n: integer): boolean;
begin if n = 0 then isodd := false else isodd := iseven(n - 1) end;
function iseven;
begin if n = 0 then iseven := true else iseven := isodd(n - 1) end;

procedure swap(var x, y: integer);
var t: integer;
begin t := x; x := y; y := t end;

function spoil(copy: row): integer;
begin copy[1] := 100; spoil := copy[1] + copy[4] end;

function weigh(a, b, c, d, e, f, g: integer; h: real): real;
begin weigh := a + 2 * b + 3 * c + 4 * d + 5 * e + 6 * f + 7 * g + h end;

procedure each(procedure visit; n: integer);
begin if n > 0 then begin each(visit, n - 1); visit(n) end end;

{ The passed routine must see the activation in which it was named. }
procedure outer(base: integer);
var sum: integer;
  procedure add(n: integer);
  begin sum := sum + base * n end;
begin
  sum := 0;
  if base < 100 then outer(base * 10);
  each(add, 3);
  write(sum:5)
end;

function twice(function f(x: real): real; x: real): real;
begin twice := f(f(x)) end;
function half(x: real): real;
begin half := x / 2 end;

begin
  writeln(iseven(10):6, isodd(10):6);
  a := 1; b := 2; swap(a, b); writeln(a:2, b:2);
  for a := 1 to 4 do r[a] := a;
  swap(r[2], r[3]); writeln(spoil(r):4, r[1]:2, r[2]:2, r[3]:2);
  writeln(weigh(1, 1, 1, 1, 1, 1, trunc(weigh(0, 0, 0, 0, 0, 0, 1, 3)), 0.5):6:1);
  outer(1); writeln;
  writeln(twice(half, 10):5:1)
end.
