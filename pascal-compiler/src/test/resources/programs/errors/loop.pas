{ The loop keeps its variables in registers, and the dump must still show them. }
program loop(output);
var a: array [1..10] of integer; i, sum, limit: integer;
begin
  for i := 1 to 10 do a[i] := i;
  sum := 0; limit := 20; i := 1;
  while i <= limit do begin
    sum := sum - a[i];
    i := i + 1
  end
end.
