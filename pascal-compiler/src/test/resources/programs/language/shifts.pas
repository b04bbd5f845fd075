{ Multiplication and division by a power of two are right up to 2 ** 59. }
program shifts(output);
var n: integer;

procedure scale(n: integer);
begin writeln(8 * n:19, n * 8:19, n * 8 div 4:19) end;

begin
  n := maxint + 6;
  writeln(8 * n:19, n * 8:19, 8 * maxint div 4:19);
  scale(-n)
end.
