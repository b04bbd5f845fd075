{ A run-time error and its post-mortem dump: the search runs off its table. }
program postmortem(output);
const size = 5;
var squares: array [1..size] of integer; n: integer;

function position(wanted: integer): integer;
var i: integer;
begin
  i := 1;
  while squares[i] <> wanted do i := i + 1;
  position := i
end;

begin
  for n := 1 to size do squares[n] := sqr(n);
  for n := 16 to 17 do writeln(n:3, ' is the square of', position(n):2)
end.
